/** Internal: reads a deck's passive tracers. */
@NullMarked
package org.wellspring.deck.tracer;

import org.jspecify.annotations.NullMarked;
