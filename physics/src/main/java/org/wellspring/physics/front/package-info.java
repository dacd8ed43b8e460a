/** Internal. Transport of oil and water in explicit steps, and what its schemes share. */
@NullMarked
package org.wellspring.physics.front;

import org.jspecify.annotations.NullMarked;
