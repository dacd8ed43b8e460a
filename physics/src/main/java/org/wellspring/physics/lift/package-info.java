/** Internal: the pressure that is lost between a well's bottom and its head, from tables. */
@NullMarked
package org.wellspring.physics.lift;

import org.jspecify.annotations.NullMarked;
