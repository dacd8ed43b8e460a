/** Internal: who feeds whom, checked before the first step. */
@NullMarked
package org.wellspring.coupling.wiring;

import org.jspecify.annotations.NullMarked;
