/** Internal: the certificates of a cluster, and the TLS connections that they admit. */
@NullMarked
package org.wellspring.actors.cluster.tls;

import org.jspecify.annotations.NullMarked;
