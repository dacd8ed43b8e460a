/** Internal: the nodes of a cluster, and the traffic of a run between them. */
@NullMarked
package org.wellspring.actors.cluster;

import org.jspecify.annotations.NullMarked;
