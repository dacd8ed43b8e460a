package org.wellspring.deck.keyword;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names of wells, groups and faults, in which * stands for any text and ? for one character. */
public final class NamePattern {
  private NamePattern() {}

  public static boolean isPattern(String text) {
    return text.indexOf('*') >= 0 || text.indexOf('?') >= 0;
  }

  /** The names that match, in their order. Case is ignored only if nothing matches with it. */
  public static List<String> select(String pattern, Set<String> names) {
    if (names.contains(pattern)) {
      return List.of(pattern);
    }
    // A leading backslash marks a leading star as a wildcard, not a well list.
    String plain = pattern.startsWith("\\") ? pattern.substring(1) : pattern;
    List<String> exact = new ArrayList<>();
    List<String> anyCase = new ArrayList<>();
    for (String name : names) {
      if (matches(plain, name)) {
        exact.add(name);
      } else if (matchesInAnyCase(plain, name)) {
        anyCase.add(name);
      }
    }
    return exact.isEmpty() ? anyCase : exact;
  }

  public static boolean matchesInAnyCase(String pattern, String name) {
    return matches(pattern.toUpperCase(Locale.ROOT), name.toUpperCase(Locale.ROOT));
  }

  private static boolean matches(String pattern, String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    for (int read = 0; read < name.length(); ) {
      if (at < pattern.length() && pattern.charAt(at) == '*') {
        star = at++;
        resume = read;
      } else if (at < pattern.length()
          && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(read))) {
        at++;
        read++;
      } else if (star >= 0) {
        at = star + 1;
        read = ++resume;
      } else {
        return false;
      }
    }
    return pattern.substring(at).replace("*", "").isEmpty();
  }
}
