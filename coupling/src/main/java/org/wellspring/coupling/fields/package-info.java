/** Internal: the fields that one member reads and writes. */
@NullMarked
package org.wellspring.coupling.fields;

import org.jspecify.annotations.NullMarked;
