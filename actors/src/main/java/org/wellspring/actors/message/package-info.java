/** Internal: what the actors of a run say to each other. */
@NullMarked
package org.wellspring.actors.message;

import org.jspecify.annotations.NullMarked;
