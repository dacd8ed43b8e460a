/** Internal. Reads the studies that a scenario can make of its reservoir. */
@NullMarked
package org.wellspring.yaml.study;

import org.jspecify.annotations.NullMarked;
