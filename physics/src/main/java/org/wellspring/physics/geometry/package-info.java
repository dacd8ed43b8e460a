/** Internal: the shapes of cells, and the grid that follows from them. */
@NullMarked
package org.wellspring.physics.geometry;

import org.jspecify.annotations.NullMarked;
