package org.wellspring.cli;

import java.io.PrintWriter;
import java.util.List;
import org.wellspring.input.Problem;
import org.wellspring.run.Descriptions;

/** Shows what is wrong with a case. */
final class Problems {
  private Problems() {}

  static void print(List<Problem> problems, PrintWriter to) {
    for (Problem problem : problems) {
      to.println(problem);
    }
  }

  /** Such as "2 errors, 1 warning". */
  static String count(List<Problem> problems) {
    long errors =
        problems.stream().filter(problem -> problem.severity() == Problem.Severity.ERROR).count();
    return Descriptions.count(errors, "error")
        + ", "
        + Descriptions.count(problems.size() - errors, "warning");
  }
}
