/** Internal. The study of viscous fingering. */
@NullMarked
package org.wellspring.study.fingering;

import org.jspecify.annotations.NullMarked;
