/** Internal: runs the command from tests and benchmarks, and reads what it wrote. */
@NullMarked
package org.wellspring.testing;

import org.jspecify.annotations.NullMarked;
