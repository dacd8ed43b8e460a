/** Internal: the curves of tracked fronts. */
@NullMarked
package org.wellspring.results.front;

import org.jspecify.annotations.NullMarked;
