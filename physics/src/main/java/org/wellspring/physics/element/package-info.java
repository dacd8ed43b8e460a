/** Internal: a tracer's transport by finite elements, after Diersch and Nützmann. */
@NullMarked
package org.wellspring.physics.element;

import org.jspecify.annotations.NullMarked;
