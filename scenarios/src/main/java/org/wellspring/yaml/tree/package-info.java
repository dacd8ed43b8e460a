/** Internal: a scenario as a tree of nodes, each of which knows where it was written. */
@NullMarked
package org.wellspring.yaml.tree;

import org.jspecify.annotations.NullMarked;
