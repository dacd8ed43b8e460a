package org.wellspring.actors.cluster.tls;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** What a node shows and whom it trusts: its own certificate, and those of one authority. */
public final class Credentials {
  static final String PROTOCOL = "TLSv1.3";

  private final SSLContext context;

  private Credentials(SSLContext context) {
    this.context = context;
  }

  /** Reads a directory, and checks that nodes of its own authority would admit it. */
  public static Credentials read(Path directory) throws TlsException {
    Path authorityFile = Identity.certificateFile(directory, Identity.AUTHORITY);
    X509Certificate authority = Identity.readCertificate(authorityFile);
    Identity node = Identity.read(directory, Identity.NODE);
    Path nodeFile = Identity.certificateFile(directory, Identity.NODE);
    try {
      node.certificate().verify(authority.getPublicKey());
    } catch (GeneralSecurityException e) {
      throw new TlsException(
          nodeFile + " was not signed by " + authorityFile + ". Copy both from the same directory");
    }
    try {
      X509TrustManager trust = trust(authority);
      X509Certificate[] chain = {node.certificate()};
      trust.checkClientTrusted(chain, "UNKNOWN");
      trust.checkServerTrusted(chain, "UNKNOWN");
      return of(node, authority);
    } catch (GeneralSecurityException | IOException e) {
      throw new TlsException(
          nodeFile
              + " cannot serve a node: "
              + e.getMessage()
              + ". Make another with 'wellspring certificates'");
    }
  }

  static Credentials of(Identity node, X509Certificate authority)
      throws GeneralSecurityException, IOException {
    char[] password = {};
    KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
    keys.init(node.store(Identity.NODE, password), password);
    SSLContext context = SSLContext.getInstance(PROTOCOL);
    context.init(keys.getKeyManagers(), new TrustManager[] {trust(authority)}, null);
    // A resumed session shows no certificate, and would outlive an expired one.
    context.getServerSessionContext().setSessionTimeout(1);
    return new Credentials(context);
  }

  private static X509TrustManager trust(X509Certificate authority)
      throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setCertificateEntry(Identity.AUTHORITY, authority);
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(store);
    return (X509TrustManager) factory.getTrustManagers()[0];
  }

  /** An engine for one connection. Host names are not checked: the authority alone decides. */
  SSLEngine engine(boolean calling) {
    SSLEngine engine = context.createSSLEngine();
    engine.setUseClientMode(calling);
    engine.setEnabledProtocols(new String[] {PROTOCOL});
    engine.setNeedClientAuth(!calling);
    return engine;
  }

  SSLSocket over(Socket socket) throws IOException {
    SSLSocket secured =
        (SSLSocket) context.getSocketFactory().createSocket(socket, null, socket.getPort(), true);
    secured.setEnabledProtocols(new String[] {PROTOCOL});
    return secured;
  }
}
