package org.wellspring.exhibit;

/**
 * A summary column, a field or a figure.
 *
 * @param name for files. Summary columns that differ only after a colon share a chart, and such
 *     fields of a map stand side by side.
 * @param label for people, such as "Pressure head"
 */
public record Variable(String name, String label, Dimension dimension) {}
