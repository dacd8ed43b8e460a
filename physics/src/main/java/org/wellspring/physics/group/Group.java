package org.wellspring.physics.group;

/**
 * A group of wells or of other groups.
 *
 * @param parent empty for the field
 * @param efficiency the share of the time that it is at work, as the groups above see it
 */
public record Group(String name, String parent, double efficiency) {
  public static final String FIELD = "FIELD";
}
