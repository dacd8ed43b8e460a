package org.wellspring.actors.wire;

import com.google.protobuf.ByteString;
import java.lang.reflect.Array;
import java.util.function.ObjIntConsumer;
import org.wellspring.protocol.v1.RecordsProto.Primitives;

/** Converts arrays of primitives without boxing their values. */
final class PrimitiveArrays {
  private PrimitiveArrays() {}

  static Primitives encode(Object array) {
    Primitives.Builder out =
        Primitives.newBuilder().setType(array.getClass().componentType().descriptorString());
    if (array instanceof double[] reals) {
      for (double real : reals) {
        out.addReals(real);
      }
    } else if (array instanceof int[] integers) {
      for (int integer : integers) {
        out.addIntegers(integer);
      }
    } else if (array instanceof float[] reals) {
      for (float real : reals) {
        out.addShortReals(real);
      }
    } else if (array instanceof boolean[] flags) {
      for (boolean flag : flags) {
        out.addIntegers(flag ? 1 : 0);
      }
    } else if (array instanceof byte[] octets) {
      out.setOctets(ByteString.copyFrom(octets));
    } else {
      for (int at = 0; at < Array.getLength(array); at++) {
        out.addIntegers(Array.getLong(array, at));
      }
    }
    return out.build();
  }

  static Object decode(Primitives in) {
    int count = in.getIntegersCount();
    return switch (in.getType()) {
      case "D" -> CommonCodec.doubles(in.getRealsCount(), in::getReals);
      case "B" -> in.getOctets().toByteArray();
      case "F" ->
          filled(new float[in.getShortRealsCount()], (out, at) -> out[at] = in.getShortReals(at));
      case "I" -> filled(new int[count], (out, at) -> out[at] = (int) in.getIntegers(at));
      case "J" -> filled(new long[count], (out, at) -> out[at] = in.getIntegers(at));
      case "S" -> filled(new short[count], (out, at) -> out[at] = (short) in.getIntegers(at));
      case "C" -> filled(new char[count], (out, at) -> out[at] = (char) in.getIntegers(at));
      case "Z" -> filled(new boolean[count], (out, at) -> out[at] = in.getIntegers(at) != 0);
      default ->
          throw new IllegalArgumentException("no primitive type is called '" + in.getType() + "'");
    };
  }

  private static <A> A filled(A array, ObjIntConsumer<A> entry) {
    int length = Array.getLength(array);
    for (int at = 0; at < length; at++) {
      entry.accept(array, at);
    }
    return array;
  }
}
