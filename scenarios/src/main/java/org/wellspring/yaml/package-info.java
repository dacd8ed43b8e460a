/** Internal: reads a scenario that is written in YAML, or given as maps and lists. */
@NullMarked
package org.wellspring.yaml;

import org.jspecify.annotations.NullMarked;
