/** Internal: a network of conduits that exchanges solute with a matrix, after Secomb (2016). */
@NullMarked
package org.wellspring.physics.network;

import org.jspecify.annotations.NullMarked;
