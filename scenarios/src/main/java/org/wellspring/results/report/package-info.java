/** Internal: the file {@code report.html}. Its page and scripts are resources of this package. */
@NullMarked
package org.wellspring.results.report;

import org.jspecify.annotations.NullMarked;
