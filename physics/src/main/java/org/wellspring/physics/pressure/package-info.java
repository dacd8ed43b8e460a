/** Internal: the participant that owns the pressure field. */
@NullMarked
package org.wellspring.physics.pressure;

import org.jspecify.annotations.NullMarked;
