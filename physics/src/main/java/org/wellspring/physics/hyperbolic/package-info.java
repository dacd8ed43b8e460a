/** Internal. Scalar conservation laws: flux functions, Riemann solutions and limiters. */
@NullMarked
package org.wellspring.physics.hyperbolic;

import org.jspecify.annotations.NullMarked;
