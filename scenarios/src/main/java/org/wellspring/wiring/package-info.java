/** Internal: turns a scenario into participants and the plan that couples them. */
@NullMarked
package org.wellspring.wiring;

import org.jspecify.annotations.NullMarked;
