/** Internal: times simulators as whole processes. */
@NullMarked
package org.wellspring.benchmark.timing;

import org.jspecify.annotations.NullMarked;
