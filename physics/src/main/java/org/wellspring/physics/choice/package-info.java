/** Internal. The random choice method for oil and water. */
@NullMarked
package org.wellspring.physics.choice;

import org.jspecify.annotations.NullMarked;
