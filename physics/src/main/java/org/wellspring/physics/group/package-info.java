/** Internal: groups of wells, and the participant that holds them to their rate limits. */
@NullMarked
package org.wellspring.physics.group;

import org.jspecify.annotations.NullMarked;
