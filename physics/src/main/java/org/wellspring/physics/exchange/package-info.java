/** Internal: the participant that owns the transfer between matrix and fractures. */
@NullMarked
package org.wellspring.physics.exchange;

import org.jspecify.annotations.NullMarked;
