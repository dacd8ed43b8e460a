/** Internal: adds participants to a plan, and decides from their ports when each one solves. */
@NullMarked
package org.wellspring.coupling.scheme;

import org.jspecify.annotations.NullMarked;
