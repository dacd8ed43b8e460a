/** Internal: steady flow to wells by singularity removal, as a model with its results. */
@NullMarked
package org.wellspring.singular;

import org.jspecify.annotations.NullMarked;
