/** Public API: what a piece of physics implements to take part in a coupled run. */
@NullMarked
package org.wellspring.participant;

import org.jspecify.annotations.NullMarked;
