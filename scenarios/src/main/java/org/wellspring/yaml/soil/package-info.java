/** Internal: the scenario's key {@code soil}. */
@NullMarked
package org.wellspring.yaml.soil;

import org.jspecify.annotations.NullMarked;
