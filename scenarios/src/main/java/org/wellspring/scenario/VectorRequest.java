package org.wellspring.scenario;

import java.util.List;
import org.wellspring.input.Origin;

/**
 * A summary keyword as the case gives it, known or not.
 *
 * @param names the wells or groups, with patterns resolved; empty for all
 * @param numbers cells in natural order for a block vector, or regions or segments (empty for all);
 *     from 0
 */
public record VectorRequest(
    String mnemonic, List<String> names, List<Integer> numbers, Origin origin) {}
