/** Public API: checks that a participant keeps its contract, under any test framework. */
@NullMarked
package org.wellspring.participant.testkit;

import org.jspecify.annotations.NullMarked;
