/** Internal. Reads the choice of a transport scheme, and says where each is out of its scope. */
@NullMarked
package org.wellspring.yaml.transport;

import org.jspecify.annotations.NullMarked;
