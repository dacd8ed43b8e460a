/** Internal: the keywords that give the initial state. */
@NullMarked
package org.wellspring.deck.solution;

import org.jspecify.annotations.NullMarked;
