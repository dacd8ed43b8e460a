/** Internal: a validated case in SI, whatever format it came in. */
@NullMarked
package org.wellspring.scenario;

import org.jspecify.annotations.NullMarked;
