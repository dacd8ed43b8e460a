/** Internal: quadrature rules and polynomial bases on reference simplices. */
@NullMarked
package org.wellspring.physics.polynomial;

import org.jspecify.annotations.NullMarked;
