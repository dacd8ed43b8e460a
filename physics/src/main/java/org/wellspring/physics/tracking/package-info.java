/**
 * Internal. Tracks fronts between oil and water by the share of each cell that lies behind them.
 */
@NullMarked
package org.wellspring.physics.tracking;

import org.jspecify.annotations.NullMarked;
