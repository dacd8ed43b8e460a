/** Internal: sparse matrices, Krylov methods and algebraic multigrid. */
@NullMarked
package org.wellspring.physics.linear;

import org.jspecify.annotations.NullMarked;
