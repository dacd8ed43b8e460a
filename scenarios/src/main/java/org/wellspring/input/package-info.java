/** Internal: problems in a user's files, and where they stand. */
@NullMarked
package org.wellspring.input;

import org.jspecify.annotations.NullMarked;
