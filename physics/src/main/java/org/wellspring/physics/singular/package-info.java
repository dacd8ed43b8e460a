/** Internal: steady flow to wells by singularity removal (Gjerde, Kumar and Nordbotten 2020). */
@NullMarked
package org.wellspring.physics.singular;

import org.jspecify.annotations.NullMarked;
