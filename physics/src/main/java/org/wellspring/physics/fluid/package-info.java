/** Internal: pressure-volume behaviour of water, oil and gas. */
@NullMarked
package org.wellspring.physics.fluid;

import org.jspecify.annotations.NullMarked;
