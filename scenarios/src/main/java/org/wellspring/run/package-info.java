/** Internal: loading a case, and running it into a directory of results. */
@NullMarked
package org.wellspring.run;

import org.jspecify.annotations.NullMarked;
