/** Internal: reads a network, its file and its matrix. */
@NullMarked
package org.wellspring.yaml.network;

import org.jspecify.annotations.NullMarked;
