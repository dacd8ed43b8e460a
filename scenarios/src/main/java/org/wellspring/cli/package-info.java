/** Internal: the {@code wellspring} command. */
@NullMarked
package org.wellspring.cli;

import org.jspecify.annotations.NullMarked;
