package org.wellspring.actors.cluster;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a node listens. An IPv6 host stands in brackets. */
public record NodeAddress(String host, int port) {
  private static final int LAST_PORT = 65_535;
  private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})");

  /**
   * Reads {@code HOST:PORT}.
   *
   * @throws IllegalArgumentException if the text has another form
   */
  public static NodeAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not HOST:PORT with a port up to "
              + LAST_PORT
              + ", as in 127.0.0.1:7400");
    }
    return new NodeAddress(parts.group(1), Integer.parseInt(parts.group(2)));
  }

  /** All numeric addresses of the host. Pekko knows a node by one spelling, so nodes use these. */
  List<NodeAddress> resolve() throws UnknownHostException {
    List<NodeAddress> numeric = new ArrayList<>();
    for (InetAddress found : InetAddress.getAllByName(host)) {
      String digits = found.getHostAddress();
      numeric.add(new NodeAddress(digits.contains(":") ? "[" + digits + "]" : digits, port));
    }
    return numeric;
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
