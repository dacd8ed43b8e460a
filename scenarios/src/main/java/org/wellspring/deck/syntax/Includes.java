package org.wellspring.deck.syntax;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Origin;

/**
 * Finds included files. Relative names start from the root deck's folder, however deep they are.
 */
final class Includes {
  private final Path root;
  private final Problems problems;
  private final Map<String, String> aliases = new HashMap<>();

  Includes(Path root, Problems problems) {
    this.root = root;
    this.problems = problems;
  }

  void define(String alias, String folder) {
    aliases.put(alias.toUpperCase(Locale.ROOT), folder);
  }

  /** The file that a name stands for, or null after reporting that there is none. */
  @Nullable Path find(String name, Origin origin) {
    String spelled = name.replace('\\', '/');
    if (spelled.startsWith("$")) {
      int end = spelled.contains("/") ? spelled.indexOf('/') : spelled.length();
      String folder = aliases.get(spelled.substring(1, end).toUpperCase(Locale.ROOT));
      if (folder == null) {
        problems.error(
            origin,
            "the alias " + spelled.substring(0, end) + " is not defined",
            "Define it in PATHS, before this line");
        return null;
      }
      spelled = folder.replace('\\', '/') + spelled.substring(end);
    }
    try {
      Path file = root.resolveSibling(spelled);
      Path found = inAnyCase(file);
      if (found == null) {
        problems.error(
            origin,
            "the included file " + file + " does not exist",
            "Correct the name; a relative one starts from the folder of the main deck");
      }
      return found;
    } catch (InvalidPathException | IOException e) {
      problems.error(
          origin,
          "the included file " + name + " cannot be opened: " + e.getMessage(),
          "Correct the name");
      return null;
    }
  }

  /** Decks from Windows spell names in any case; a name is taken if only one file matches it. */
  private static @Nullable Path inAnyCase(Path file) throws IOException {
    if (Files.exists(file)) {
      return file;
    }
    Path folder = file.getParent() == null ? Path.of("") : inAnyCase(file.getParent());
    if (folder == null || file.getFileName() == null || !Files.isDirectory(folder)) {
      return null;
    }
    String name = file.getFileName().toString();
    if (Files.exists(folder.resolve(name))) {
      return folder.resolve(name);
    }
    List<Path> matches = new ArrayList<>();
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(folder)) {
      for (Path sibling : siblings) {
        if (name.equalsIgnoreCase(String.valueOf(sibling.getFileName()))) {
          matches.add(sibling);
        }
      }
    }
    return matches.size() == 1 ? matches.get(0) : null;
  }
}
