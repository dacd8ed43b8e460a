package org.wellspring.actors.cluster.tls;

import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Locale;

/** Why two nodes cannot talk, in words about the other one. */
enum Refusal {
  OTHER_AUTHORITY(
      "its certificate is not from this cluster's authority. Give all nodes certificates of one authority"),
  EXPIRED("its certificate has expired. Start it again with a new one"),
  NOT_YET_VALID("its certificate is not valid yet. Check the clocks of both machines"),
  NO_CERTIFICATE(
      "it showed no certificate of this cluster's authority. Start it with this cluster's --tls DIR"),
  REFUSED_OURS(
      "it does not accept this node's certificate, which is from another authority than its own, or expired by its clock. Give all nodes valid certificates of one authority"),
  PLAIN("it does not use TLS, and this node does. Give --tls DIR to both"),
  NEEDS_TLS("it uses TLS, and this node does not. Give --tls DIR to both"),
  OLD_PROTOCOL("it does not speak TLS 1.3. Check that it is a Wellspring node"),
  BROKEN(
      "TLS failed, as when data is changed on the way. Check that it is a Wellspring node, and the network");

  private final String words;

  Refusal(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  /** The JDK gives types to faults of a certificate, but only words to those of the protocol. */
  static Refusal of(Throwable failure) {
    boolean certificate = false;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateExpiredException) {
        return EXPIRED;
      }
      if (cause instanceof CertificateNotYetValidException) {
        return NOT_YET_VALID;
      }
      certificate |= cause instanceof CertificateException;
    }
    if (certificate) {
      return OTHER_AUTHORITY;
    }
    String message = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
    if (message.matches(".*received fatal alert: .*(certificate|unknown_ca).*")) {
      return REFUSED_OURS;
    }
    if (message.matches(".*empty .*certificate chain.*")) {
      return NO_CERTIFICATE;
    }
    if (message.matches(".*unrecognized (ssl message|record version).*")) {
      return PLAIN;
    }
    return message.contains("protocol") ? OLD_PROTOCOL : BROKEN;
  }
}
