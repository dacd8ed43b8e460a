/** Internal: the keywords that describe wells and advance time. */
@NullMarked
package org.wellspring.deck.schedule;

import org.jspecify.annotations.NullMarked;
