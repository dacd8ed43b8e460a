package org.wellspring.actors.cluster.tls;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Has the JDK's keytool make P-256 keys and their certificates, for which Java has no API. */
final class Keytool {
  private static final String PASSWORD = "WELLSPRING_STORE_PASSWORD";

  private Keytool() {}

  /** An authority that signs nodes, but no further authorities. */
  static Identity authority(int days) throws TlsException {
    return generate(
        Identity.AUTHORITY,
        null,
        -1,
        days,
        List.of("-ext", "bc:critical=ca:true,pathlen:0", "-ext", "ku:critical=keyCertSign"));
  }

  /** A node's pair, valid between two days counted from now. Every node both calls and answers. */
  static Identity node(Identity authority, int firstDay, int lastDay) throws TlsException {
    return generate(
        Identity.NODE,
        authority,
        firstDay,
        lastDay,
        List.of(
            "-signer",
            Identity.AUTHORITY,
            "-ext",
            "bc:critical=ca:false",
            "-ext",
            "ku:critical=digitalSignature",
            "-ext",
            "eku=serverAuth,clientAuth"));
  }

  private static Identity generate(
      String role, @Nullable Identity signer, int firstDay, int lastDay, List<String> extensions)
      throws TlsException {
    // The store passes through a temporary file, under a password that is never written down.
    String password = randomHex(24);
    List<String> options = new ArrayList<>(extensions);
    options.addAll(List.of("-alias", role, "-dname", "CN=Wellspring " + role + " " + randomHex(4)));
    options.addAll(
        List.of(
            "-startdate",
            (firstDay < 0 ? "" : "+") + firstDay + "d",
            "-validity",
            String.valueOf(lastDay - firstDay)));
    try {
      Path scratch = Files.createTempDirectory("wellspring-keys");
      Path file = scratch.resolve("store.p12");
      Path log = scratch.resolve("log");
      try {
        if (signer != null) {
          try (OutputStream out = Files.newOutputStream(file)) {
            signer
                .store(Identity.AUTHORITY, password.toCharArray())
                .store(out, password.toCharArray());
          }
        }
        run(options, file, password, log);
        KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
        return new Identity(
            (X509Certificate) store.getCertificate(role),
            (PrivateKey) store.getKey(role, password.toCharArray()));
      } finally {
        for (Path made : List.of(file, log, scratch)) {
          Files.deleteIfExists(made);
        }
      }
    } catch (IOException | GeneralSecurityException e) {
      throw new TlsException(
          "cannot make a key: "
              + e.getMessage()
              + ". It needs the JDK's keytool and a temporary directory");
    }
  }

  private static void run(List<String> options, Path store, String password, Path log)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(
        List.of(
            "-J-XX:TieredStopAtLevel=1",
            "-genkeypair",
            "-keyalg",
            "EC",
            "-groupname",
            "secp256r1"));
    command.addAll(
        List.of("-storetype", "PKCS12", "-keystore", store.toString(), "-storepass:env", PASSWORD));
    command.addAll(options);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put(PASSWORD, password);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(2, TimeUnit.MINUTES)) {
        throw new IOException("keytool did not finish");
      }
      if (process.exitValue() != 0) {
        throw new IOException(Files.readString(log, Charset.defaultCharset()).strip());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      process.destroy();
    }
  }

  private static String randomHex(int count) {
    byte[] bytes = new byte[count];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
