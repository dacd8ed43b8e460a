package org.wellspring.coupling.fields;

/**
 * A participant used a port wrongly. The message continues a sentence that starts with its name.
 */
public final class PortException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PortException(String message) {
    super(message);
  }

  public static PortException wrongSize(String port, int written, int size) {
    return new PortException("wrote " + written + " values to '" + port + "', which holds " + size);
  }
}
