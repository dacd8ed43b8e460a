package org.wellspring.plugins;

import java.util.List;
import java.util.stream.Collectors;
import org.wellspring.input.Problem;

/** Plug-ins that cannot be used, with every reason. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  PluginException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
