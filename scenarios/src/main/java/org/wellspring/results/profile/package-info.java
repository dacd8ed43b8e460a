/** Internal: pressure and flow along each well. */
@NullMarked
package org.wellspring.results.profile;

import org.jspecify.annotations.NullMarked;
