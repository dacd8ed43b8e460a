package org.wellspring.checkpoint;

import com.google.protobuf.ByteString;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.wellspring.protocol.v1.CheckpointProto.Chunk;
import org.wellspring.protocol.v1.CheckpointProto.Token;

/** Reads what a {@link TreeWriter} wrote. No frame is used before its checksum has been checked. */
final class TreeReader {
  private final DataInputStream in;
  private final CRC32C checksum = new CRC32C();
  private final List<Object> numbered = new ArrayList<>();
  private long unread;
  private Iterator<Token> tokens = Collections.emptyIterator();

  TreeReader(InputStream in, long size) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    unread = size;
  }

  /** Reads the first frame. */
  int format() throws IOException {
    String title = new String(frame(), StandardCharsets.US_ASCII);
    if (!title.matches(TreeWriter.TITLE + "\\d{1,9}")) {
      throw new IOException("it is not a checkpoint");
    }
    return Integer.parseInt(title.substring(TreeWriter.TITLE.length()));
  }

  Object read() throws IOException {
    Token token = next();
    return switch (token.getKindCase()) {
      case REAL -> token.getReal();
      case INTEGER -> token.getInteger();
      case FLAG -> token.getFlag();
      case TEXT -> token.getText();
      case SAME_AS -> numbered.get(token.getSameAs());
      case LIST -> number(list(token.getList()));
      case MAP -> number(map(token.getMap()));
      case DOUBLES -> number(array(Elements.DOUBLES, token.getDoubles()));
      case FLOATS -> number(array(Elements.FLOATS, token.getFloats()));
      case INTS -> number(array(Elements.INTS, token.getInts()));
      case BYTES -> number(array(Elements.BYTES, token.getBytes()));
      case DATA, KIND_NOT_SET -> throw new IOException("its tokens are out of order");
    };
  }

  private Object number(Object tree) {
    numbered.add(tree);
    return tree;
  }

  private List<Object> list(int count) throws IOException {
    List<Object> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(read());
    }
    return items;
  }

  private Map<String, Object> map(int count) throws IOException {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int at = 0; at < count; at++) {
      map.put(next().getText(), read());
    }
    return map;
  }

  private Object array(Elements kind, int length) throws IOException {
    Object array = kind.allocate(length);
    for (int from = 0; from < length; ) {
      ByteString data = next().getData();
      int count = data.size() / kind.width;
      kind.get(array, from, count, data.asReadOnlyByteBuffer());
      from += count;
    }
    return array;
  }

  private Token next() throws IOException {
    while (!tokens.hasNext()) {
      tokens = Chunk.parseFrom(frame()).getTokensList().iterator();
    }
    return tokens.next();
  }

  private byte[] frame() throws IOException {
    unread -= 2 * Integer.BYTES;
    int length = unread < 0 ? 0 : in.readInt();
    if (length <= 0 || length > unread) {
      throw new IOException("it is cut short or damaged");
    }
    unread -= length;
    byte[] bytes = in.readNBytes(length);
    checksum.update(bytes);
    if (in.readInt() != (int) checksum.getValue()) {
      throw new IOException("its checksum is wrong");
    }
    return bytes;
  }
}
