/**
 * Internal: what a soil case is, whichever method solves it. Lengths are in metres and times in
 * seconds; z points up and is zero at the surface. Continuum 0 is the matrix, or the only one, and
 * continuum 1 the fractures.
 */
@NullMarked
package org.wellspring.physics.soil;

import org.jspecify.annotations.NullMarked;
