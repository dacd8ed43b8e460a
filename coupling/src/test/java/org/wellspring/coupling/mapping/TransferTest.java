package org.wellspring.coupling.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.participant.Boxes;

class TransferTest {
  private final Random random = new Random(11);

  private Boxes scattered(int count) {
    return new Boxes(
        random.doubles(3L * count, 0, 10).toArray(), random.doubles(3L * count, 0, 3).toArray());
  }

  @Test
  void aConservativeMappingKeepsTheSumOfEachComponent() {
    double[] values = random.doubles(2 * 300).toArray();
    double[] mapped =
        Transfer.of(Mapping.CONSERVATIVE, scattered(300), scattered(40)).apply(values);
    for (int component = 0; component < 2; component++) {
      assertThat(sum(mapped, component)).isCloseTo(sum(values, component), within(1e-12));
    }
  }

  private static double sum(double[] pairs, int component) {
    return IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + component]).sum();
  }

  @Test
  void aConsistentMappingKeepsAConstantToTheBit() {
    double[] values = new double[40];
    Arrays.fill(values, 0.3);
    assertThat(Transfer.of(Mapping.CONSISTENT, scattered(40), scattered(300)).apply(values))
        .hasSize(300)
        .containsOnly(0.3);
  }

  @Test
  void aPointTakesTheBoxThatHoldsItOrElseTheNearest() {
    Boxes cells = new Boxes(new double[] {1, 0, 0, 7, 0, 0}, new double[] {2, 1, 1, 10, 1, 1});
    Boxes points = new Boxes(new double[] {2.5, 0, 0, 2, 0, 0, -9, 5, 0}, new double[9]);
    assertThat(Transfer.of(Mapping.CONSISTENT, cells, points).apply(new double[] {10, 20}))
        .containsExactly(20, 15, 10);
  }

  @Test
  void theTreeFindsWhatASearchOfAllPairsFinds() {
    BoxTree tree = new BoxTree(scattered(200));
    Boxes queries = scattered(100);
    for (int query = 0; query < queries.count(); query++) {
      Box box = Box.of(queries, query);
      assertThat(tree.overlapping(box))
          .isEqualTo(IntStream.range(0, 200).filter(i -> box.overlap(tree.box(i)) > 0).toArray());
      double least =
          IntStream.range(0, 200)
              .mapToDouble(i -> box.squaredDistanceTo(tree.box(i)))
              .min()
              .orElseThrow();
      assertThat(box.squaredDistanceTo(tree.box(tree.nearest(box)))).isEqualTo(least);
    }
  }
}
