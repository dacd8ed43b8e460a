/** Internal: reads the key {@code singularity-removal}. */
@NullMarked
package org.wellspring.yaml.singular;

import org.jspecify.annotations.NullMarked;
