package org.wellspring.actors.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Port;
import org.wellspring.protocol.v1.RecordsProto.Composite;
import org.wellspring.protocol.v1.RecordsProto.Records;
import org.wellspring.protocol.v1.RecordsProto.Value;

class RecordCodecTest {
  private enum Shade {
    PLAIN,
    ODD {}
  }

  private record Box(Object content) {}

  private record Sorted(TreeMap<String, String> names) {}

  private record Positive(int number) {
    Positive {
      if (number <= 0) {
        throw new IllegalArgumentException("not positive");
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) {
    return (T) RecordCodec.decode(RecordCodec.encode(new Box(value)), Box.class).content();
  }

  @Test
  void everyKindOfValueArrivesEqual() {
    Object[] values = {
      null,
      "Δp",
      1.5,
      -2,
      Long.MIN_VALUE,
      true,
      0.1f,
      (short) -3,
      (byte) -4,
      'ü',
      Duration.ofMillis(-1500),
      Shade.PLAIN,
      Shade.ODD,
      Optional.empty(),
      Optional.of(new Positive(1)),
      Arrays.asList(1, null),
      Set.of("a"),
      Map.of("a", List.of()),
      new int[] {Integer.MIN_VALUE, 7},
      new long[] {Long.MAX_VALUE},
      new short[] {-1},
      new char[] {'\uffff'},
      new byte[] {-128},
      new float[] {0.1f},
      new boolean[] {true, false},
      new double[][] {{1}, null, {}},
      new Shade[] {Shade.ODD}
    };
    assertThat(Arrays.deepEquals(copy(values), values)).isTrue();
  }

  @Test
  void anEndpointArrives() {
    var sample = new Port.Sample("p", "Pa", 9, 1, new int[] {3, 4});
    var endpoint =
        new Endpoint(
            2,
            1,
            List.of(new Endpoint.Source("p", "Pa", 9, true, false)),
            List.of(
                new Endpoint.Slot("q", "well", null, new Endpoint.Scatter(4, 2, new int[] {1}))),
            List.of("q"),
            List.of(new Endpoint.Link(0, true, List.of(new Endpoint.Route(0, 1, sample)))));
    assertThat(copy(endpoint)).usingRecursiveComparison().isEqualTo(endpoint);
  }

  @Test
  void doublesKeepTheirBits() {
    long[] bits = {Long.MIN_VALUE, 1, 0x7ff8000000000123L, 0xfff0000000000000L};
    double[] values = Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();
    assertThat(Arrays.stream(copy(values)).mapToLong(Double::doubleToRawLongBits).toArray())
        .isEqualTo(bits);
    assertThat(Double.doubleToRawLongBits(copy(-0.0))).isEqualTo(Long.MIN_VALUE);
  }

  @Test
  void collectionsKeepTheirOrder() {
    Map<String, Integer> map = new LinkedHashMap<>();
    List.of("z", "a", "m").forEach(key -> map.put(key, map.size()));
    assertThat(copy(map)).containsExactlyEntriesOf(map);
    assertThat(copy(map.keySet())).containsExactly("z", "a", "m");
  }

  @Test
  void whatIsSharedStaysSharedAndNothingElse() {
    int[] row = {1, 2};
    int[][] rows = copy(new int[][] {row, row.clone(), row});
    assertThat(rows[0]).isSameAs(rows[2]).isNotSameAs(rows[1]);
  }

  @Test
  void anArrayMayExceedSixtyFourMegabytes() {
    double[] values = new double[9_000_000];
    Arrays.setAll(values, at -> at);
    assertThat(Arrays.equals(copy(values), values)).isTrue();
  }

  @Test
  void theBytesFollowTheSchema() {
    assertThat(RecordCodec.encode(new Positive(5))).isEqualTo(message(Positive.class.getName(), 5));
  }

  @Test
  void theSenderRefusesOtherClassesByNameAndPlace() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> copy(List.of(new Parameters(Map.of()))))
        .withMessageContainingAll("participant.Parameters is not plain data", "Box.content");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> copy(TimeUnit.DAYS))
        .withMessageContaining("TimeUnit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> copy(new Sorted(new TreeMap<>())))
        .withMessageContainingAll("TreeMap", "Sorted.names");
    Object[] loop = new Object[1];
    loop[0] = loop;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> copy(loop))
        .withMessageContaining("contains itself");
  }

  @Test
  void theReceiverRefusesOtherClassesByName() {
    for (String name :
        List.of(
            "java.lang.StringBuilder",
            "java.util.concurrent.TimeUnit",
            Parameters.class.getName(),
            "org.wellspring.Gone")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> RecordCodec.decode(message(name, 1), Object.class))
          .withMessageContaining(name);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RecordCodec.decode(message(Positive.class.getName(), -1), Object.class))
        .withMessageContaining("not positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RecordCodec.decode(RecordCodec.encode("text"), Box.class))
        .withMessageContaining("java.lang.String");
  }

  @Test
  void aMessageCutShortIsRefused() {
    byte[] whole = RecordCodec.encode(new Box(List.of(new double[] {1, 2}, new Box("a"))));
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> RecordCodec.decode(cut, Box.class))
          .withMessageContaining("damaged");
    }
  }

  /** A record of one integer. */
  private static byte[] message(String type, int number) {
    return Records.newBuilder()
        .addValues(Value.newBuilder().setText(type))
        .addValues(Value.newBuilder().setInteger(number))
        .addValues(Value.newBuilder().setRecord(Composite.newBuilder().setType(1).addParts(2)))
        .setRoot(3)
        .build()
        .toByteArray();
  }
}
