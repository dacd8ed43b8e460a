/** Internal: what the schemes of a tracer share. */
@NullMarked
package org.wellspring.physics.solute;

import org.jspecify.annotations.NullMarked;
