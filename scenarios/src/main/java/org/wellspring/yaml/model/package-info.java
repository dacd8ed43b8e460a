/** Internal: the keys of a scenario that stands without a deck, and the model they make. */
@NullMarked
package org.wellspring.yaml.model;

import org.jspecify.annotations.NullMarked;
