/** Public API: load or build a scenario, run or step it, read its state and change its wells. */
@NullMarked
package org.wellspring.simulation;

import org.jspecify.annotations.NullMarked;
