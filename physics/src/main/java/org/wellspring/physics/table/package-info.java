/** Internal: piecewise-linear tables. */
@NullMarked
package org.wellspring.physics.table;

import org.jspecify.annotations.NullMarked;
