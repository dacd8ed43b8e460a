/** Internal: the SUMMARY section, which asks for vectors. */
@NullMarked
package org.wellspring.deck.summary;

import org.jspecify.annotations.NullMarked;
