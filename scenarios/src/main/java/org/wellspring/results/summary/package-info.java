/** Internal: the summary vectors, their values, and {@code summary.csv}. */
@NullMarked
package org.wellspring.results.summary;

import org.jspecify.annotations.NullMarked;
