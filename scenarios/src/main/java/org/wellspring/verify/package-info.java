/** Internal: the product against exact answers, for {@code wellspring verify}. */
@NullMarked
package org.wellspring.verify;

import org.jspecify.annotations.NullMarked;
