package org.wellspring.actors.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.wellspring.actors.message.Stamp;
import org.wellspring.participant.Snapshot;
import org.wellspring.protocol.v1.CommonProto;

/** Converts the values that several messages share, and snapshots. */
final class CommonCodec {
  private CommonCodec() {}

  static CommonProto.Stamp encode(Stamp stamp) {
    return CommonProto.Stamp.newBuilder()
        .setStep(stamp.step())
        .setAttempt(stamp.attempt())
        .setIteration(stamp.iteration())
        .setRound(stamp.round())
        .build();
  }

  static Stamp decode(CommonProto.Stamp stamp) {
    return new Stamp(stamp.getStep(), stamp.getAttempt(), stamp.getIteration(), stamp.getRound());
  }

  static CommonProto.Snapshot encode(Snapshot snapshot) {
    return CommonProto.Snapshot.newBuilder().addAllArrays(encodeArrays(snapshot.arrays())).build();
  }

  static Snapshot decode(CommonProto.Snapshot snapshot) {
    return new Snapshot(decodeArrays(snapshot.getArraysList()));
  }

  static List<CommonProto.NamedArray> encodeArrays(Map<String, double[]> arrays) {
    List<CommonProto.NamedArray> encoded = new ArrayList<>();
    arrays.forEach(
        (name, values) ->
            encoded.add(
                CommonProto.NamedArray.newBuilder()
                    .setName(name)
                    .setValues(Doubles.pack(values))
                    .build()));
    return encoded;
  }

  static Map<String, double[]> decodeArrays(List<CommonProto.NamedArray> encoded) {
    Map<String, double[]> arrays = new TreeMap<>();
    for (CommonProto.NamedArray array : encoded) {
      arrays.put(array.getName(), Doubles.unpack(array.getValues()));
    }
    return arrays;
  }

  /** Copies a repeated field without boxing its values. */
  static double[] doubles(int count, IntToDoubleFunction field) {
    double[] values = new double[count];
    Arrays.setAll(values, field);
    return values;
  }

  static IllegalArgumentException unknown(Object message) {
    return new IllegalArgumentException(
        "no codec for this kind of " + message.getClass().getName());
  }
}
