/** Internal: the grid as a list of cells and connections. */
@NullMarked
package org.wellspring.physics.grid;

import org.jspecify.annotations.NullMarked;
