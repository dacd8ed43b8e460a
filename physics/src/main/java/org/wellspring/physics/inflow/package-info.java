/** Internal: the distributed-source well of Koch, Helmig and Schneider (2020). */
@NullMarked
package org.wellspring.physics.inflow;

import org.jspecify.annotations.NullMarked;
