/** Internal: arrays with a value for each cell, and the operations on them. */
@NullMarked
package org.wellspring.deck.arrays;

import org.jspecify.annotations.NullMarked;
