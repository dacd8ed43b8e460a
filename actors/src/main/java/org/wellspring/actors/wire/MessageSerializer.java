package org.wellspring.actors.wire;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.NotSerializableException;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.serialization.SerializerWithStringManifest;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.participant.Snapshot;
import org.wellspring.protocol.v1.CollectorProto;
import org.wellspring.protocol.v1.CommonProto;
import org.wellspring.protocol.v1.CoordinatorProto;
import org.wellspring.protocol.v1.HostProto;

/** Binds messages and snapshots to their schemas. The manifest is the schema's versioned name. */
public final class MessageSerializer extends SerializerWithStringManifest {
  private static final int IDENTIFIER = 0x57454C4C; // "WELL"
  private static final String TO_HOST = "wellspring.v1.ToHost";
  private static final String TO_COORDINATOR = "wellspring.v1.ToCoordinator";
  private static final String TO_COLLECTOR = "wellspring.v1.ToCollector";
  private static final String SNAPSHOT = "wellspring.v1.Snapshot";

  private final ActorRefResolver refs;

  public MessageSerializer(ExtendedActorSystem system) {
    refs = ActorRefResolver.get(Adapter.toTyped(system));
  }

  @Override
  public int identifier() {
    return IDENTIFIER;
  }

  @Override
  public String manifest(Object message) {
    if (message instanceof ToHost) {
      return TO_HOST;
    } else if (message instanceof ToCoordinator) {
      return TO_COORDINATOR;
    } else if (message instanceof ToCollector) {
      return TO_COLLECTOR;
    } else if (message instanceof Snapshot) {
      return SNAPSHOT;
    }
    throw CommonCodec.unknown(message);
  }

  @Override
  public byte[] toBinary(Object message) {
    return switch (manifest(message)) {
      case TO_HOST -> HostCodec.encode((ToHost) message, refs).toByteArray();
      case TO_COORDINATOR -> CoordinatorCodec.encode((ToCoordinator) message).toByteArray();
      case TO_COLLECTOR -> CollectorCodec.encode((ToCollector) message).toByteArray();
      default -> CommonCodec.encode((Snapshot) message).toByteArray();
    };
  }

  @Override
  public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
    try {
      return switch (manifest) {
        case TO_HOST -> HostCodec.decode(HostProto.ToHost.parseFrom(bytes), refs);
        case TO_COORDINATOR ->
            CoordinatorCodec.decode(CoordinatorProto.ToCoordinator.parseFrom(bytes));
        case TO_COLLECTOR -> CollectorCodec.decode(CollectorProto.ToCollector.parseFrom(bytes));
        case SNAPSHOT -> CommonCodec.decode(CommonProto.Snapshot.parseFrom(bytes));
        default -> throw new NotSerializableException(manifest + " is unknown to this version");
      };
    } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
      var failure =
          new NotSerializableException("cannot read a " + manifest + ": " + e.getMessage());
      failure.initCause(e);
      throw failure;
    }
  }
}
