package org.wellspring.actors.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import java.io.NotSerializableException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.serialization.Serialization;
import org.apache.pekko.serialization.SerializationExtension;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wellspring.actors.message.Message;
import org.wellspring.actors.message.ToHost;
import org.wellspring.participant.Snapshot;

/** Finds the messages through their sealed types, so that a new type or field is tested unasked. */
class MessageSerializerTest {
  private static final ActorTestKit KIT =
      ActorTestKit.create(
          ConfigFactory.parseResources("org/wellspring/actors/runtime.conf")
              .withoutPath("pekko.actor.default-dispatcher")
              .withoutPath("pekko.coordinated-shutdown"));
  private static final Serialization SERIALIZATION = SerializationExtension.get(KIT.system());

  private final Random random = new Random(7);

  @AfterAll
  static void shutDown() {
    KIT.shutdownTestKit();
  }

  static Stream<Class<?>> types() {
    return Stream.concat(recordsOf(Message.class), Stream.of(Snapshot.class));
  }

  private static Stream<Class<?>> recordsOf(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type)
        : Stream.of(type.getPermittedSubclasses()).flatMap(MessageSerializerTest::recordsOf);
  }

  @ParameterizedTest
  @MethodSource("types")
  void survivesARoundTrip(Class<?> type) throws Exception {
    for (int trial = 0; trial < 25; trial++) {
      Object message = sample(type);
      var serializer = (MessageSerializer) SERIALIZATION.findSerializerFor(message);
      Object copy =
          serializer.fromBinary(serializer.toBinary(message), serializer.manifest(message));
      assertThat(copy).isExactlyInstanceOf(type);
      assertThat(copy)
          .usingRecursiveComparison()
          .withEqualsForType(ActorRef::equals, ActorRef.class)
          .withEqualsForType((a, b) -> a.equals(b), Double.class)
          .isEqualTo(message);
    }
  }

  @Test
  void refusesWhatItCannotRead() throws NotSerializableException {
    var serializer = (MessageSerializer) SERIALIZATION.serializerFor(ToHost.Solve.class);
    assertThatThrownBy(() -> serializer.fromBinary(new byte[0], "wellspring.v2.ToHost"))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("v2");
    for (byte[] bytes : new byte[][] {{}, {18, 100, 1}}) {
      assertThatThrownBy(() -> serializer.fromBinary(bytes, "wellspring.v1.ToHost"))
          .isInstanceOf(NotSerializableException.class);
    }
  }

  @Test
  void javaSerializationIsOff() {
    assertThat(SERIALIZATION.serialize(new ArrayList<>(List.of(1))).isFailure()).isTrue();
  }

  private Object sample(Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      Type element = generic.getActualTypeArguments()[0];
      if (generic.getRawType() == ActorRef.class) {
        return KIT.createTestProbe().ref();
      } else if (generic.getRawType() == Optional.class) {
        return random.nextBoolean() ? Optional.of(sample(element)) : Optional.empty();
      } else if (generic.getRawType() == Map.class) {
        Type value = generic.getActualTypeArguments()[1];
        return Map.of("p", sample(value), "s", sample(value));
      }
      return List.of(sample(element), sample(element));
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isSealed()) {
      return sample(
          plain.getPermittedSubclasses()[random.nextInt(plain.getPermittedSubclasses().length)]);
    } else if (plain.isRecord()) {
      List<Object> values = new ArrayList<>();
      for (RecordComponent component : plain.getRecordComponents()) {
        values.add(sample(component.getGenericType()));
      }
      Class<?>[] types =
          Arrays.stream(plain.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new);
      return plain.getConstructor(types).newInstance(values.toArray());
    }
    return switch (plain.getSimpleName()) {
      case "boolean" -> random.nextBoolean();
      case "int" -> random.nextInt();
      case "long" -> random.nextLong();
      case "double" -> doubles()[random.nextInt(5)];
      case "String" -> "brønn " + random.nextInt();
      case "int[]" -> random.ints(2).toArray();
      case "double[]" -> doubles();
      case "double[][]" -> new double[][] {doubles(), {}};
      default -> throw new AssertionError("no sample of " + plain);
    };
  }

  private double[] doubles() {
    return new double[] {
      random.nextGaussian(), random.nextDouble(), -0.0, Double.NaN, Double.POSITIVE_INFINITY
    };
  }
}
