package org.wellspring.deck.syntax;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Makes the bytes of a file readable as ASCII, whatever it was saved as. */
final class Encodings {
  private Encodings() {}

  /** UTF-16, with or without a byte-order mark, becomes UTF-8. Other bytes stay as they are. */
  static byte[] narrow(byte[] bytes) {
    if (bytes.length < 2) {
      return bytes;
    }
    Charset wide;
    if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
      wide = StandardCharsets.UTF_16LE;
    } else if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
        || (bytes[0] == 0 && bytes[1] != 0)) {
      wide = StandardCharsets.UTF_16BE;
    } else {
      return bytes;
    }
    return new String(bytes, wide).getBytes(StandardCharsets.UTF_8);
  }

  /** Whether the file starts like binary data, not like text. */
  static boolean isBinary(byte[] bytes) {
    int controls = 0;
    for (int at = 0; at < Math.min(bytes.length, 512); at++) {
      controls += bytes[at] >= 0 && bytes[at] < '\t' ? 1 : 0;
    }
    return controls > 4;
  }

  /** Text as UTF-8 if it is valid as that, and otherwise as Latin-1. */
  static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf(0xFFFD) < 0
        ? text
        : new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
  }

  /** The length of a no-break space or byte-order mark at a position, or 0. */
  static int invisibleAt(byte[] bytes, int at) {
    int left = bytes.length - at;
    if (bytes[at] == (byte) 0xA0) {
      boolean continuesCharacter = at > 0 && bytes[at - 1] < 0 && bytes[at - 1] != (byte) 0xA0;
      return continuesCharacter ? 0 : 1;
    }
    if (left > 1 && bytes[at] == (byte) 0xC2 && bytes[at + 1] == (byte) 0xA0) {
      return 2;
    }
    return left > 2
            && bytes[at] == (byte) 0xEF
            && bytes[at + 1] == (byte) 0xBB
            && bytes[at + 2] == (byte) 0xBF
        ? 3
        : 0;
  }
}
