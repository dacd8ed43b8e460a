/** Internal: what the studies of a reservoir share, which run it without result files. */
@NullMarked
package org.wellspring.study;

import org.jspecify.annotations.NullMarked;
