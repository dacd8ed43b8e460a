/** Internal: what a kind of case other than a reservoir implements, to be run and written. */
@NullMarked
package org.wellspring.standalone;

import org.jspecify.annotations.NullMarked;
