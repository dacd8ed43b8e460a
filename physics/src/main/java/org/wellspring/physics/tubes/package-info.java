/** Internal: Eulerian-Lagrangian transport of oil and water, along tubes that no water leaves. */
@NullMarked
package org.wellspring.physics.tubes;

import org.jspecify.annotations.NullMarked;
