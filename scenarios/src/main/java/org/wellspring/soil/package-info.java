/** Internal: a soil as a stand-alone model: its plan, its summary, and its profiles and maps. */
@NullMarked
package org.wellspring.soil;

import org.jspecify.annotations.NullMarked;
