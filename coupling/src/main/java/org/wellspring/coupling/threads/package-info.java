/** Internal: the threads that kernels share. */
@NullMarked
package org.wellspring.coupling.threads;

import org.jspecify.annotations.NullMarked;
