package org.wellspring.results.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Port;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Scenario;

/** Tells the cell fields of a case's own participants from what the flow passes around inside. */
public final class PluginFields {
  private PluginFields() {}

  /** The outputs of the scenario's extensions that hold one value for each of the grid's cells. */
  public static List<Port.Output> of(Scenario scenario, List<Member> members) {
    Set<String> extensions = new HashSet<>();
    for (Extension extension : scenario.extensions()) {
      extensions.add(extension.name());
    }
    List<Port.Output> fields = new ArrayList<>();
    for (Member member : members) {
      if (!extensions.contains(member.name())) {
        continue;
      }
      for (Port port : member.participant().ports()) {
        if (port instanceof Port.Output output
            && output.size() == scenario.reservoir().grid().cellCount()
            && member.participant().boxes(output.name()).isEmpty()) {
          fields.add(output);
        }
      }
    }
    return fields;
  }
}
