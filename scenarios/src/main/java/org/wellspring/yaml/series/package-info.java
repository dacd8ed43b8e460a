/** Internal: values against time or depth, and report times, for any stand-alone model. */
@NullMarked
package org.wellspring.yaml.series;

import org.jspecify.annotations.NullMarked;
