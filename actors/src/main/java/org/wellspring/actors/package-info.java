/** Internal: runs a plan on Pekko actors. */
@NullMarked
package org.wellspring.actors;

import org.jspecify.annotations.NullMarked;
