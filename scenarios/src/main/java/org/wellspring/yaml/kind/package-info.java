/** Internal: how a kind of stand-alone model joins the scenario format. */
@NullMarked
package org.wellspring.yaml.kind;

import org.jspecify.annotations.NullMarked;
