package org.wellspring.actors.cluster;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.NotSerializableException;
import org.apache.pekko.serialization.SerializerWithStringManifest;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/** Hands Pekko the bytes of the one message that passes between nodes. */
public final class NodeSerializer extends SerializerWithStringManifest {
  private static final int IDENTIFIER = 0x4E4F4445; // "NODE"

  /** For Pekko. */
  public NodeSerializer() {}

  @Override
  public int identifier() {
    return IDENTIFIER;
  }

  @Override
  public String manifest(Object message) {
    return "v1";
  }

  @Override
  public byte[] toBinary(Object message) {
    return ((ToNode) message).toByteArray();
  }

  @Override
  public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
    try {
      return ToNode.parseFrom(bytes);
    } catch (InvalidProtocolBufferException e) {
      throw (NotSerializableException)
          new NotSerializableException("a damaged message from a node").initCause(e);
    }
  }
}
