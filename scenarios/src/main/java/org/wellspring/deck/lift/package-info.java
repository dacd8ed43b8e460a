/** Internal: reads the lift tables of VFPPROD and VFPINJ. */
@NullMarked
package org.wellspring.deck.lift;

import org.jspecify.annotations.NullMarked;
