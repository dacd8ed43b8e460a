/** Internal: the participant that moves the components at a given total flux. */
@NullMarked
package org.wellspring.physics.transport;

import org.jspecify.annotations.NullMarked;
