/** Internal: how the keywords of a deck are described. */
@NullMarked
package org.wellspring.deck.keyword;

import org.jspecify.annotations.NullMarked;
