/** Internal: conforming meshes of intervals or triangles, and their refinement by bisection. */
@NullMarked
package org.wellspring.physics.simplex;

import org.jspecify.annotations.NullMarked;
