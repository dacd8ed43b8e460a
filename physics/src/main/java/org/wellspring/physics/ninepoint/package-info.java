/** Internal. The nine-point schemes of Laurent et al. (2021), layer by layer on any grid. */
@NullMarked
package org.wellspring.physics.ninepoint;

import org.jspecify.annotations.NullMarked;
