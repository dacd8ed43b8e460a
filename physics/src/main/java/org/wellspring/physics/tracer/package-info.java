/** Internal: a passive tracer, built on the public API alone. */
@NullMarked
package org.wellspring.physics.tracer;

import org.jspecify.annotations.NullMarked;
