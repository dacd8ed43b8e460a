/** Internal: what solutions in the Laplace domain need to become functions of time. */
@NullMarked
package org.wellspring.physics.laplace;

import org.jspecify.annotations.NullMarked;
