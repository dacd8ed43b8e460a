package org.wellspring.cli;

import java.io.PrintWriter;

/**
 * Where the command speaks.
 *
 * @param interactive whether {@code err} is a terminal, on which a line can be redrawn
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {}
