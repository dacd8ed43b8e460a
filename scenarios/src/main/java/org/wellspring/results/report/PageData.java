package org.wellspring.results.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.wellspring.results.Decimals;

/** Writes JSON that is safe inside a script element: no text in it can start or end a tag. */
final class PageData implements Closeable {
  final JsonGenerator json;

  PageData(OutputStream out) throws IOException {
    json = new JsonFactory().createGenerator(out);
    json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setCharacterEscapes(new NoTags());
  }

  /** Room for an array that the page reads as a typed array. */
  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] base64(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.capacity()];
    buffer.get(0, bytes);
    return Base64.getEncoder().encode(bytes);
  }

  void binary(String key, byte[] base64) throws IOException {
    json.writeFieldName(key);
    json.writeRawUTF8String(base64, 0, base64.length);
  }

  void label(String key, String text) throws IOException {
    json.writeStringField(key, clip(text, Budget.LABEL_CHARS));
  }

  static String clip(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "…";
  }

  void number(String key, double value) throws IOException {
    json.writeFieldName(key);
    number(value);
  }

  void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(Decimals.format(value, 10));
    } else {
      json.writeNull();
    }
  }

  void integers(String key, int... values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values, 0, values.length);
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  private static final class NoTags extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
