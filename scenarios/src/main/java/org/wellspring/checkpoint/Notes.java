package org.wellspring.checkpoint;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.wellspring.results.Memo;

/** A memo in a map of trees, under names such as {@code report/maps/offered}. */
public final class Notes implements Memo {
  private final Map<String, Object> entries;
  private final boolean saving;
  private final Trees trees;
  private final String prefix;

  private Notes(Map<String, Object> entries, boolean saving, Trees trees, String prefix) {
    this.entries = entries;
    this.saving = saving;
    this.trees = trees;
    this.prefix = prefix;
  }

  public static Memo into(Map<String, Object> entries) {
    return new Notes(entries, true, new Trees(), "");
  }

  public static Memo from(Map<String, Object> entries) {
    return new Notes(entries, false, new Trees(), "");
  }

  @Override
  public <T> T keep(String name, T value, Class<T> type) {
    if (!saving) {
      return trees.bind(Trees.entry(entries, prefix + name), type);
    }
    note(name, value);
    return value;
  }

  @Override
  public <T> List<T> keepAll(String name, Collection<T> items, Class<T> type) {
    if (!saving) {
      List<?> noted = (List<?>) Trees.entry(entries, prefix + name);
      return noted.stream().map(item -> trees.bind(item, type)).toList();
    }
    note(name, items);
    return List.copyOf(items);
  }

  private void note(String name, Object value) {
    if (entries.put(prefix + name, trees.flatten(value)) != null) {
      throw new IllegalStateException("two writers keep '" + prefix + name + "'");
    }
  }

  @Override
  public Memo part(String name) {
    return new Notes(entries, saving, trees, prefix + name + "/");
  }
}
