/** Internal: charts, fields on meshes and tables, as plain data in SI that knows no physics. */
@NullMarked
package org.wellspring.exhibit;

import org.jspecify.annotations.NullMarked;
