package org.wellspring.actors.cluster;

import com.google.protobuf.UnsafeByteOperations;
import java.io.NotSerializableException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.wellspring.actors.Addressees;
import org.wellspring.actors.message.Message;
import org.wellspring.actors.message.ToHost;
import org.wellspring.actors.wire.Doubles;
import org.wellspring.actors.wire.MessageSerializer;
import org.wellspring.coupling.team.Post;
import org.wellspring.protocol.v1.ClusterProto.Cargo;

/** Packs what the actors and teams of a run send to other nodes, and unpacks what comes. */
final class Courier {
  private final Mesh mesh;
  private final Layout layout;
  private final MessageSerializer serializer;

  Courier(Mesh mesh, Layout layout, MessageSerializer serializer) {
    this.mesh = mesh;
    this.layout = layout;
    this.serializer = serializer;
  }

  void toHost(int member, ToHost message) {
    relay(layout.placeOfMember()[member], member, message);
  }

  /** For the coordinator or the collector. */
  void toDriver(Message message) {
    relay(Mesh.DRIVER, 0, message);
  }

  private void relay(int place, int member, Message message) {
    try {
      var relay =
          Cargo.Relay.newBuilder()
              .setMember(member)
              .setSchema(serializer.manifest(message))
              .setBody(UnsafeByteOperations.unsafeWrap(serializer.toBinary(message)));
      mesh.send(place, Cargo.newBuilder().setRelay(relay));
    } catch (Throwable thrown) {
      mesh.fail(thrown);
    }
  }

  /** Sends one message to each node that has letters. */
  void post(List<Post.Letter> letters) {
    var byPlace = new Cargo.Letters.Builder[layout.orders().length];
    for (Post.Letter letter : letters) {
      int place = Objects.requireNonNull(layout.placeOfRank().get(letter.team()))[letter.to()];
      if (byPlace[place] == null) {
        byPlace[place] = Cargo.Letters.newBuilder();
      }
      byPlace[place].addLetters(
          Cargo.Letter.newBuilder()
              .setTeam(letter.team())
              .setFrom(letter.from())
              .setTo(letter.to())
              .setValues(Doubles.pack(letter.values())));
    }
    for (int place = 0; place < byPlace.length; place++) {
      if (byPlace[place] != null) {
        mesh.send(place, Cargo.newBuilder().setLetters(byPlace[place]));
      }
    }
  }

  /** Hands letters or a relayed message to those on this node for whom they are meant. */
  void deliver(Cargo cargo, Addressees here) {
    if (cargo.hasLetters()) {
      for (Cargo.Letter letter : cargo.getLetters().getLettersList()) {
        here.post()
            .deliver(
                new Post.Letter(
                    letter.getTeam(),
                    letter.getFrom(),
                    letter.getTo(),
                    Doubles.unpack(letter.getValues())));
      }
      return;
    }
    Cargo.Relay relay = cargo.getRelay();
    try {
      here.tell(
          relay.getMember(),
          (Message) serializer.fromBinary(relay.getBody().toByteArray(), relay.getSchema()));
    } catch (NotSerializableException e) {
      throw new UncheckedIOException(e);
    }
  }
}
