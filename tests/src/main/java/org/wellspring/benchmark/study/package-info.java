/** Internal: the slow studies of {@code tests/benchmark --study}. */
@NullMarked
package org.wellspring.benchmark.study;

import org.jspecify.annotations.NullMarked;
