/** Internal: how a grid is divided into subdomains. */
@NullMarked
package org.wellspring.physics.partition;

import org.jspecify.annotations.NullMarked;
