/** Internal: sides of the grid that are held at a pressure or passed by a rate. */
@NullMarked
package org.wellspring.physics.boundary;

import org.jspecify.annotations.NullMarked;
