/** Internal: carries fields from one set of boxes to another. */
@NullMarked
package org.wellspring.coupling.mapping;

import org.jspecify.annotations.NullMarked;
