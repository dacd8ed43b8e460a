/** Internal: turns the text of a deck into checked keyword entries. */
@NullMarked
package org.wellspring.deck.syntax;

import org.jspecify.annotations.NullMarked;
