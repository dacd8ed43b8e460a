/** Internal: wells, their schedules and the participant that solves each. */
@NullMarked
package org.wellspring.physics.well;

import org.jspecify.annotations.NullMarked;
