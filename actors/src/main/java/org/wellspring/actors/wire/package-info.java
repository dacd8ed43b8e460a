/** Internal: the Protocol Buffers form of messages and snapshots. */
@NullMarked
package org.wellspring.actors.wire;

import org.jspecify.annotations.NullMarked;
