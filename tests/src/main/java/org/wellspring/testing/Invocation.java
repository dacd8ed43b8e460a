package org.wellspring.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.wellspring.cli.Terminal;
import org.wellspring.cli.Wellspring;

/** One use of the {@code wellspring} command inside this JVM: its exit code and what it printed. */
public record Invocation(int exitCode, String out, String err) {
  /** Runs the command; arguments may be paths or numbers. */
  public static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Wellspring.execute(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(exitCode, out.toString(), err.toString());
  }
}
