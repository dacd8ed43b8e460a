/** Public API: the fields that the reservoir offers to plug-ins, and takes from them. */
@NullMarked
package org.wellspring.reservoir;

import org.jspecify.annotations.NullMarked;
