/** Internal: when an iteration ends, and how long the next step is. */
@NullMarked
package org.wellspring.coupling.stepping;

import org.jspecify.annotations.NullMarked;
