/** Internal: the keywords that describe fluids and saturation functions. */
@NullMarked
package org.wellspring.deck.props;

import org.jspecify.annotations.NullMarked;
