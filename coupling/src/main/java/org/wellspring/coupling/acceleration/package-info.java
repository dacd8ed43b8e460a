/** Internal: better iterates for the fixed-point map from x, as read, to g, as written. */
@NullMarked
package org.wellspring.coupling.acceleration;

import org.jspecify.annotations.NullMarked;
