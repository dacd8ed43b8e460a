/** Internal: the series of VTK files for ParaView. */
@NullMarked
package org.wellspring.results.vtk;

import org.jspecify.annotations.NullMarked;
