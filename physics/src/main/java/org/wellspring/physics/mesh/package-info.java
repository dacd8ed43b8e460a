/** Internal: grids that a few numbers describe, and the wells and fields laid on them. */
@NullMarked
package org.wellspring.physics.mesh;

import org.jspecify.annotations.NullMarked;
