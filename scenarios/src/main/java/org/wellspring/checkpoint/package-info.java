/** Internal: checkpoint files, when to write them, and whether they fit a case. */
@NullMarked
package org.wellspring.checkpoint;

import org.jspecify.annotations.NullMarked;
