package org.wellspring.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** A case that ships with the product. */
public enum Example {
  WATERFLOOD("WATERFLOOD.DATA", "a layered five-spot; the wells change control on the way"),
  GAS_INJECTION(
      "GAS_INJECTION.DATA",
      "black oil on a faulted corner-point grid, with gas injected at the crest");

  private final String file;
  private final String description;

  Example(String file, String description) {
    this.file = file;
    this.description = description;
  }

  public static Optional<Example> named(String name) {
    for (Example example : values()) {
      if (example.label().equals(name)) {
        return Optional.of(example);
      }
    }
    return Optional.empty();
  }

  /** The name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }

  /** Copies the case into a directory, without overwriting, and returns the file to run. */
  public Path copyTo(Path directory) throws IOException {
    Path copy = ResultDirectory.create(directory).resolve(file);
    try (InputStream source = Example.class.getResourceAsStream("/examples/" + file)) {
      Files.copy(Objects.requireNonNull(source, file), copy);
    }
    return copy;
  }
}
