/** Internal: wells as trees of pipe segments, and the pressure that flow loses in them. */
@NullMarked
package org.wellspring.physics.segment;

import org.jspecify.annotations.NullMarked;
