package org.wellspring.actors.cluster.tls;

import java.io.IOException;
import java.nio.file.Path;

/** Certificates made once for all tests, as each takes a start of keytool. */
final class Samples {
  static final Identity AUTHORITY;
  static final Identity NODE;
  static final Identity EXPIRED;
  static final Identity EARLY;
  static final Identity OTHER_AUTHORITY;
  static final Identity STRANGER;

  static {
    try {
      AUTHORITY = Keytool.authority(30);
      NODE = Keytool.node(AUTHORITY, -1, 5);
      EXPIRED = Keytool.node(AUTHORITY, -3, -1);
      EARLY = Keytool.node(AUTHORITY, 2, 5);
      OTHER_AUTHORITY = Keytool.authority(30);
      STRANGER = Keytool.node(OTHER_AUTHORITY, -1, 5);
    } catch (TlsException e) {
      throw new IllegalStateException(e);
    }
  }

  private Samples() {}

  static Path write(Path directory, Identity authority, Identity node) throws IOException {
    Certificates.write(directory, authority, node, false);
    return directory;
  }
}
