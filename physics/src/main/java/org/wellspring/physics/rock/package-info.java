/** Internal: how rock holds and passes fluids. */
@NullMarked
package org.wellspring.physics.rock;

import org.jspecify.annotations.NullMarked;
