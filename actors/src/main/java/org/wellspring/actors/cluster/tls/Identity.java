package org.wellspring.actors.cluster.tls;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A certificate and its private key, kept in a directory as NAME.pem and NAME.key. */
record Identity(X509Certificate certificate, PrivateKey key) {
  static final String AUTHORITY = "authority";
  static final String NODE = "node";

  private static final int MOST_BYTES = 1 << 16;
  private static final Pattern KEY =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");

  static Path certificateFile(Path directory, String name) {
    return directory.resolve(name + ".pem");
  }

  static Path keyFile(Path directory, String name) {
    return directory.resolve(name + ".key");
  }

  /** Reads a pair that belongs together and is valid now. */
  static Identity read(Path directory, String name) throws TlsException {
    Path certificateFile = certificateFile(directory, name);
    Path keyFile = keyFile(directory, name);
    X509Certificate certificate = readCertificate(certificateFile);
    Matcher block = KEY.matcher(new String(bytes(keyFile), StandardCharsets.US_ASCII));
    if (!block.find()) {
      throw new TlsException(
          keyFile + " holds no unencrypted PKCS #8 key in PEM form. Copy the file again");
    }
    requirePrivate(keyFile);
    try {
      PrivateKey key =
          KeyFactory.getInstance(certificate.getPublicKey().getAlgorithm())
              .generatePrivate(
                  new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(block.group(1))));
      if (arePair(key, certificate.getPublicKey())) {
        return new Identity(certificate, key);
      }
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new TlsException(
          keyFile
              + " is damaged, or not the kind of key that "
              + certificateFile
              + " needs. Copy both files again");
    }
    throw new TlsException(
        keyFile + " is not the key of " + certificateFile + ". Copy both from the same directory");
  }

  /** Reads a certificate that is valid now. */
  static X509Certificate readCertificate(Path file) throws TlsException {
    X509Certificate certificate;
    try {
      String text = new String(bytes(file), StandardCharsets.ISO_8859_1);
      byte[] block =
          text.substring(Math.max(0, text.indexOf("-----BEGIN")))
              .getBytes(StandardCharsets.ISO_8859_1);
      List<Certificate> all =
          List.copyOf(
              CertificateFactory.getInstance("X.509")
                  .generateCertificates(new ByteArrayInputStream(block)));
      if (all.size() != 1) {
        throw new TlsException(
            file + " must hold one certificate, but holds " + all.size() + ". Copy the file again");
      }
      certificate = (X509Certificate) all.get(0);
    } catch (CertificateException e) {
      throw new TlsException(file + " holds no certificate in PEM form. Copy the file again");
    }
    Instant now = Instant.now();
    if (now.isAfter(expiry(certificate))) {
      throw new TlsException(
          file
              + " expired at "
              + expiry(certificate)
              + ". Make another with 'wellspring certificates'");
    }
    Instant start = certificate.getNotBefore().toInstant();
    if (now.isBefore(start)) {
      throw new TlsException(
          file + " is not valid until " + start + ". Check this machine's clock");
    }
    return certificate;
  }

  static Instant expiry(X509Certificate certificate) {
    return certificate.getNotAfter().toInstant();
  }

  static String pem(String label, byte[] content) {
    String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
    return "-----BEGIN " + label + "-----\n" + lines + "\n-----END " + label + "-----\n";
  }

  /** A store in memory that holds this pair alone. */
  KeyStore store(String alias, char[] password) throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry(alias, key, password, new Certificate[] {certificate});
    return store;
  }

  /** Keeps the key out of any log. */
  @Override
  public String toString() {
    return certificate.getSubjectX500Principal().getName();
  }

  private static byte[] bytes(Path file) throws TlsException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MOST_BYTES);
    } catch (NoSuchFileException e) {
      throw new TlsException(
          file + " is missing. Give a directory that 'wellspring certificates' made");
    } catch (AccessDeniedException e) {
      throw new TlsException(
          "cannot read " + file + ": permission denied. Run as the user who owns it");
    } catch (IOException e) {
      throw new TlsException(
          "cannot read "
              + file
              + ": "
              + e.getMessage()
              + ". Give a directory that 'wellspring certificates' made");
    }
  }

  /** The group may read a key, because that is how Kubernetes hands a secret to a pod's user. */
  private static void requirePrivate(Path file) throws TlsException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      if (view != null
          && view.readAttributes().permissions().contains(PosixFilePermission.OTHERS_READ)) {
        throw new TlsException("every user may read the key " + file + ". Run: chmod 600 " + file);
      }
    } catch (IOException e) {
      throw new TlsException(
          "cannot read the permissions of " + file + ". Copy it to a local disk");
    }
  }

  private static boolean arePair(PrivateKey key, PublicKey published)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "EC" -> "SHA256withECDSA";
              case "RSA" -> "SHA256withRSA";
              default -> key.getAlgorithm();
            });
    signature.initSign(key);
    signature.update(published.getEncoded());
    byte[] signed = signature.sign();
    signature.initVerify(published);
    signature.update(published.getEncoded());
    return signature.verify(signed);
  }
}
