package org.wellspring.actors.cluster.tls;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.cert.CertificateEncodingException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the directories that {@code --tls} reads. It never replaces a file. */
public final class Certificates {
  public static final int AUTHORITY_DAYS = 3650;

  /** When the certificates in a new directory expire. */
  public record Expiry(Instant node, Instant authority) {}

  private Certificates() {}

  /** Makes a new authority, and a node's certificate that is valid for so many days. */
  public static Expiry create(Path directory, int days) throws TlsException, IOException {
    requireUnused(directory);
    Identity authority = Keytool.authority(AUTHORITY_DAYS + 1);
    return write(directory, authority, sign(authority, days), true);
  }

  /** Makes one more certificate by the authority in {@code from}, whose key stays there. */
  public static Expiry issue(Path from, Path directory, int days) throws TlsException, IOException {
    requireUnused(directory);
    Path key = Identity.keyFile(from, Identity.AUTHORITY);
    if (Files.notExists(key)) {
      throw new TlsException(
          key
              + " is missing. Give the first directory that 'wellspring certificates' made, which alone holds it");
    }
    Identity authority = Identity.read(from, Identity.AUTHORITY);
    return write(directory, authority, sign(authority, days), false);
  }

  /** The certificate starts a day early, for clocks that lag. */
  private static Identity sign(Identity authority, int days) throws TlsException {
    long left = Duration.between(Instant.now(), Identity.expiry(authority.certificate())).toDays();
    if (days > left) {
      throw new TlsException(
          "the authority expires in "
              + left
              + " days, before a certificate of "
              + days
              + " days would. Ask for fewer days, or make a new authority");
    }
    return Keytool.node(authority, -1, days);
  }

  private static void requireUnused(Path directory) throws TlsException {
    for (String name : List.of(Identity.AUTHORITY, Identity.NODE)) {
      for (Path file :
          List.of(Identity.keyFile(directory, name), Identity.certificateFile(directory, name))) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          throw new TlsException(
              file
                  + " exists, and keys are never replaced. Name a new directory; add --authority "
                  + directory
                  + " for another certificate of the same cluster");
        }
      }
    }
  }

  /** Writes all the files, or none. */
  static Expiry write(Path directory, Identity authority, Identity node, boolean withAuthorityKey)
      throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    if (withAuthorityKey) {
      files.put(Identity.keyFile(directory, Identity.AUTHORITY), keyOf(authority));
    }
    files.put(Identity.certificateFile(directory, Identity.AUTHORITY), certificateOf(authority));
    files.put(Identity.keyFile(directory, Identity.NODE), keyOf(node));
    files.put(Identity.certificateFile(directory, Identity.NODE), certificateOf(node));
    Files.createDirectories(directory, permissions(directory, "rwx------"));
    List<Path> made = new ArrayList<>();
    try {
      for (Map.Entry<Path, String> file : files.entrySet()) {
        made.add(Files.createFile(file.getKey(), permissions(directory, "rw-------")));
        Files.writeString(file.getKey(), file.getValue());
      }
    } catch (IOException e) {
      for (Path file : made) {
        Files.deleteIfExists(file);
      }
      throw e;
    }
    return new Expiry(
        Identity.expiry(node.certificate()), Identity.expiry(authority.certificate()));
  }

  private static String keyOf(Identity identity) {
    return Identity.pem("PRIVATE KEY", identity.key().getEncoded());
  }

  private static String certificateOf(Identity identity) {
    try {
      return Identity.pem("CERTIFICATE", identity.certificate().getEncoded());
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static FileAttribute<?>[] permissions(Path path, String mode) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }
}
