/** Internal: results in Eclipse's binary formats. */
@NullMarked
package org.wellspring.results.eclipse;

import org.jspecify.annotations.NullMarked;
