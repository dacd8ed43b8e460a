/** Internal: reads an Eclipse deck into a scenario. */
@NullMarked
package org.wellspring.deck;

import org.jspecify.annotations.NullMarked;
