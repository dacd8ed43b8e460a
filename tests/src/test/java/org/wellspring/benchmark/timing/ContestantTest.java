package org.wellspring.benchmark.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContestantTest {
  @Test
  void runsAlternateAndALongOneIsNotRepeated(@TempDir Path home)
      throws IOException, InterruptedException {
    Path order = home.resolve("order");
    List<Contestant> field =
        Stream.of("a", "b")
            .map(
                name ->
                    new Contestant(
                        name,
                        home.resolve(name),
                        directory ->
                            List.of("sh", "-c", "echo $0 >> \"$1\"", name, order.toString()),
                        directory -> new Effort(1, 0, 1, 1)))
            .toList();
    Contestant.race(field, 2, Double.POSITIVE_INFINITY);
    assertThat(Files.readAllLines(order)).containsExactly("a", "b", "a", "b");
    assertThat(Contestant.race(field, 2, 0)).allMatch(series -> series.samples().size() == 1);
  }
}
