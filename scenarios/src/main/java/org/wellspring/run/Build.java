package org.wellspring.run;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.physics.pressure.PressureField;
import org.wellspring.protocol.v1.ClusterProto;

/** Tells builds apart. Nodes share the layout of records and must compute the same bits. */
public final class Build {
  private Build() {}

  /**
   * The version and a checksum of the classes of all five modules, as in "1.0 (build 3fa85f64)".
   */
  public static String identity() {
    Map<String, Long> checksums = new TreeMap<>();
    try {
      Set<Path> modules = new HashSet<>();
      for (Class<?> type :
          List.of(
              ClusterProto.class,
              Plan.class,
              PressureField.class,
              ActorRuntime.class,
              Build.class)) {
        modules.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
      }
      for (Path module : modules) {
        if (Files.isDirectory(module)) {
          readDirectory(module, checksums);
        } else {
          readJar(module, checksums);
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read Wellspring's own classes", e);
    }
    String version =
        Objects.requireNonNullElse(
            Build.class.getPackage().getImplementationVersion(), "unpackaged");
    return version
        + " (build "
        + Long.toHexString(checksum(checksums.toString().getBytes(StandardCharsets.UTF_8)))
        + ")";
  }

  private static void readJar(Path jar, Map<String, Long> checksums) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (isOwnClass(entry.getName())) {
          checksums.put(entry.getName(), entry.getCrc());
        }
      }
    }
  }

  private static void readDirectory(Path root, Map<String, Long> checksums) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (isOwnClass(name)) {
          checksums.put(name, checksum(Files.readAllBytes(file)));
        }
      }
    }
  }

  private static boolean isOwnClass(String name) {
    return name.startsWith("org/wellspring/") && name.endsWith(".class");
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
