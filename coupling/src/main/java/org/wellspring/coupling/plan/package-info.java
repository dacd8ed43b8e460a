/** Internal: the description of a coupled run, and what it reports. */
@NullMarked
package org.wellspring.coupling.plan;

import org.jspecify.annotations.NullMarked;
