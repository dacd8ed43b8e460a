package org.wellspring.actors.cluster.tls;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;

/**
 * A call to a node before joining it, which carries no message. Pekko would try for ever, as it
 * cannot tell a refusal from a node that has yet to start.
 */
public final class Knock {
  private static final int PATIENCE_MILLIS = 10_000;
  private static final int TLS_HANDSHAKE_RECORD = 22;

  private final String host;
  private final int port;

  public Knock(String host, int port) {
    this.host = host;
    this.port = port;
  }

  /**
   * Returns whether the node answered, or false if it may do so later.
   *
   * @throws TlsException if one of the two nodes refuses the other
   */
  public boolean with(Optional<Credentials> credentials) throws TlsException {
    try {
      boolean secured = speaksTls();
      if (secured && credentials.isPresent()) {
        shakeHands(credentials.get());
      } else if (secured) {
        speakPlainly();
        throw refused(Refusal.NEEDS_TLS);
      } else if (credentials.isPresent()) {
        // A node that is just stopping hangs up too, but does not answer a second time.
        if (speaksTls()) {
          return false;
        }
        throw refused(Refusal.PLAIN);
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** A node without TLS hangs up on a greeting in TLS. */
  private boolean speaksTls() throws IOException {
    try (Socket socket = connect()) {
      socket.getOutputStream().write(greeting());
      try {
        return socket.getInputStream().read() == TLS_HANDSHAKE_RECORD;
      } catch (SocketException e) {
        return false;
      }
    }
  }

  private static byte[] greeting() throws SSLException {
    try {
      SSLContext context = SSLContext.getInstance(Credentials.PROTOCOL);
      context.init(null, new TrustManager[0], null);
      SSLEngine engine = context.createSSLEngine();
      engine.setUseClientMode(true);
      ByteBuffer hello = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
      engine.wrap(ByteBuffer.allocate(0), hello);
      return Arrays.copyOf(hello.array(), hello.position());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Lets the other node see, and log, that this one has no TLS. */
  private void speakPlainly() throws IOException {
    try (Socket socket = connect()) {
      socket.getOutputStream().write("wellspring\n".getBytes(StandardCharsets.US_ASCII));
    }
  }

  private void shakeHands(Credentials credentials) throws IOException, TlsException {
    try (Socket socket = connect();
        SSLSocket tls = credentials.over(socket)) {
      try {
        tls.startHandshake();
        tls.shutdownOutput();
      } catch (SocketException e) {
        // It hung up on seeing the certificate, while the rest was still being sent.
        throw refused(Refusal.REFUSED_OURS);
      }
      // In TLS 1.3 the caller finishes first, so the verdict on it comes as an alert or a close.
      tls.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (SSLException e) {
      throw refused(Refusal.of(e));
    }
  }

  private Socket connect() throws IOException {
    Socket socket = new Socket(Proxy.NO_PROXY);
    try {
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.connect(new InetSocketAddress(host, port), PATIENCE_MILLIS);
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  private TlsException refused(Refusal refusal) {
    return new TlsException(
        "cannot join the node at " + host + ":" + port + ": " + refusal.words());
  }
}
