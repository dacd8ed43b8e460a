/** Internal: the shapes and fields of cells, as the report and the VTK series show them. */
@NullMarked
package org.wellspring.results.cells;

import org.jspecify.annotations.NullMarked;
