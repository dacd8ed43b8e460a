/** Internal: the actor around each participant, and the threads that it runs on. */
@NullMarked
package org.wellspring.actors.host;

import org.jspecify.annotations.NullMarked;
