package org.wellspring.coupling.scheme;

import java.util.Map;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.coupling.plan.Member;

/**
 * A participant that joins a plan.
 *
 * @param substeps the steps of its own that it takes within each coupling step
 * @param mappings by port name: how an input reaches its boxes, or an output the core's cells
 */
public record Addition(Member member, int substeps, Map<String, Mapping> mappings) {}
