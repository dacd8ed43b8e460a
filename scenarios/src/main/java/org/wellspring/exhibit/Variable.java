package org.wellspring.exhibit;

/**
 * A summary column, a field or a figure.
 *
 * @param name for files. Summary columns that differ only after a colon share a chart.
 * @param label for people, such as "Pressure head"
 */
public record Variable(String name, String label, Dimension dimension) {}
