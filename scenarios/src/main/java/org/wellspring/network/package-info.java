/** Internal: a network and its matrix as a stand-alone model, with its summary and pictures. */
@NullMarked
package org.wellspring.network;

import org.jspecify.annotations.NullMarked;
