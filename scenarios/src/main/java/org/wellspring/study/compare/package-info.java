/** Internal: the study that runs one model with several schemes, and shows them side by side. */
@NullMarked
package org.wellspring.study.compare;

import org.jspecify.annotations.NullMarked;
