/** Internal: members that solve one physics together, each on its own subdomain. */
@NullMarked
package org.wellspring.coupling.team;

import org.jspecify.annotations.NullMarked;
