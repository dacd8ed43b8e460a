/**
 * Internal: Richards flow by cell-centred finite volumes. Unknown cell * continua + continuum is a
 * pressure head, and its equation is a balance of water volumes over a backward Euler step.
 */
@NullMarked
package org.wellspring.physics.soil.volumes;

import org.jspecify.annotations.NullMarked;
