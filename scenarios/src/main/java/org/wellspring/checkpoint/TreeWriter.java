package org.wellspring.checkpoint;

import com.google.protobuf.UnsafeByteOperations;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.wellspring.protocol.v1.CheckpointProto.Chunk;
import org.wellspring.protocol.v1.CheckpointProto.Token;

/** Streams trees as frames: a length, so many bytes, and the checksum of all frames so far. */
final class TreeWriter {
  static final int FORMAT = 1;

  /** The first frame is this text and the number of the format, in every format. */
  static final String TITLE = "Wellspring checkpoint, format ";

  private static final int CHUNK_BYTES = 1 << 18;

  private final DataOutputStream out;
  private final CRC32C checksum = new CRC32C();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Chunk.Builder chunk = Chunk.newBuilder();
  private int waitingBytes;

  TreeWriter(OutputStream out, int format) throws IOException {
    this.out = new DataOutputStream(new BufferedOutputStream(out));
    frame((TITLE + format).getBytes(StandardCharsets.US_ASCII));
  }

  /** Writes a tree, and ends its last frame. */
  void write(Object tree) throws IOException {
    value(tree);
    endChunk();
    out.flush();
  }

  private void value(Object tree) throws IOException {
    Token.Builder token = Token.newBuilder();
    if (tree instanceof Double real) {
      add(token.setReal(real));
    } else if (tree instanceof Long integer) {
      add(token.setInteger(integer));
    } else if (tree instanceof Boolean flag) {
      add(token.setFlag(flag));
    } else if (tree instanceof String text) {
      add(token.setText(text));
    } else if (numbers.containsKey(tree)) {
      add(token.setSameAs(numbers.get(tree)));
    } else {
      compound(tree, token);
      numbers.put(tree, numbers.size());
    }
  }

  private void compound(Object tree, Token.Builder token) throws IOException {
    if (tree instanceof List<?> items) {
      add(token.setList(items.size()));
      for (Object item : items) {
        value(item);
      }
    } else if (tree instanceof Map<?, ?> map) {
      add(token.setMap(map.size()));
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        value(entry.getKey());
        value(entry.getValue());
      }
    } else {
      array(tree, token);
    }
  }

  private void array(Object array, Token.Builder token) throws IOException {
    Elements kind = Elements.of(array);
    if (kind == null) {
      throw new IllegalArgumentException("a checkpoint cannot hold a " + array.getClass());
    }
    int length = Array.getLength(array);
    add(
        switch (kind) {
          case DOUBLES -> token.setDoubles(length);
          case FLOATS -> token.setFloats(length);
          case INTS -> token.setInts(length);
          case BYTES -> token.setBytes(length);
        });
    for (int from = 0; from < length; ) {
      int count = Math.min(length - from, CHUNK_BYTES / kind.width);
      byte[] data = new byte[count * kind.width];
      kind.put(array, from, count, data);
      add(token.setData(UnsafeByteOperations.unsafeWrap(data)));
      from += count;
    }
  }

  private void add(Token.Builder builder) throws IOException {
    Token token = builder.build();
    chunk.addTokens(token);
    waitingBytes += token.getSerializedSize();
    if (waitingBytes >= CHUNK_BYTES) {
      endChunk();
    }
  }

  private void endChunk() throws IOException {
    if (waitingBytes > 0) {
      frame(chunk.build().toByteArray());
      chunk.clear();
      waitingBytes = 0;
    }
  }

  private void frame(byte[] bytes) throws IOException {
    checksum.update(bytes);
    out.writeInt(bytes.length);
    out.write(bytes);
    out.writeInt((int) checksum.getValue());
  }
}
