/** Internal: a reservoir, its state, and the fields that describe it. */
@NullMarked
package org.wellspring.physics.reservoir;

import org.jspecify.annotations.NullMarked;
