/** Internal: finds the factories of participants, built in or in a user's jars. */
@NullMarked
package org.wellspring.plugins;

import org.jspecify.annotations.NullMarked;
