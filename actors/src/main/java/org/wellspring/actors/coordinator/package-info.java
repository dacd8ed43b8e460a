/** Internal: the actors that lead a run and gather its results. */
@NullMarked
package org.wellspring.actors.coordinator;

import org.jspecify.annotations.NullMarked;
