/** Internal: times Wellspring beside OPM Flow. */
@NullMarked
package org.wellspring.benchmark;

import org.jspecify.annotations.NullMarked;
