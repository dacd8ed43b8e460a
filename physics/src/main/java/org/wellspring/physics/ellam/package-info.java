/** Internal: the Eulerian-Lagrangian localised adjoint method for a tracer, in 1D and 2D. */
@NullMarked
package org.wellspring.physics.ellam;

import org.jspecify.annotations.NullMarked;
