/** Internal: JMH benchmarks of the solvers' kernels, and of the memory that feeds them. */
@NullMarked
package org.wellspring.benchmark.kernel;

import org.jspecify.annotations.NullMarked;
