/** Internal: what a run has reached, and the record of how it went. */
@NullMarked
package org.wellspring.results;

import org.jspecify.annotations.NullMarked;
