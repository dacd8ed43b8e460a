/** Internal: the RUNSPEC section, which says what kind of case a deck holds. */
@NullMarked
package org.wellspring.deck.runspec;

import org.jspecify.annotations.NullMarked;
