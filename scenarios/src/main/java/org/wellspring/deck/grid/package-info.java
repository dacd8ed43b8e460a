/** Internal: the keywords that describe the grid and its rock. */
@NullMarked
package org.wellspring.deck.grid;

import org.jspecify.annotations.NullMarked;
