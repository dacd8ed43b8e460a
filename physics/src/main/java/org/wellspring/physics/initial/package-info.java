/** Internal: the state of a reservoir at rest before production. */
@NullMarked
package org.wellspring.physics.initial;

import org.jspecify.annotations.NullMarked;
