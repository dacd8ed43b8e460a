package org.wellspring.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.participant.Snapshot;
import org.wellspring.results.Memo;
import org.wellspring.results.ResultFiles;

class CheckpointStoreTest {
  @TempDir Path results;

  private final List<String> faults = new ArrayList<>();

  private static Head head(double time) {
    var mark = new ResultFiles.Mark("vtk/series.pvd", 120, 0xE3069283L, new byte[] {'<', '>'});
    return new Head("1.0", Map.of("the case", "c0ffee"), 4, time, 61.5, 2, 0.25, List.of(mark));
  }

  /** Two members share the pressure. */
  private static Body body(double[] pressure) {
    Map<String, Object> notes = new LinkedHashMap<>();
    Memo memo = Notes.into(notes).part("page");
    memo.keep("attempt", new Attempt(0, 2, 3, 1e-3, 0.5, Optional.of("stalled")), Attempt.class);
    memo.keep("floats", new float[] {1.5f}, float[].class);
    memo.keep("ints", new int[] {-1, 7}, int[].class);
    memo.keep("skipped", true);
    Snapshot member = new Snapshot(Map.of("pressure", pressure, "none", new double[0]));
    Map<String, Snapshot> members =
        Map.of("pressure", member, "transport", new Snapshot(Map.of("p", pressure)));
    Snapshot coordinator = new Snapshot(Map.of("step", new double[] {3600}));
    return new Body(new Checkpoint(86400, coordinator, members), notes);
  }

  private static double[] pressure() {
    return new double[] {2e7, -0.0, Double.NaN, Double.MIN_VALUE};
  }

  private CheckpointStore saved(double... times) throws IOException {
    CheckpointStore store = new CheckpointStore(results);
    for (double time : times) {
      store.save(head(time), body(pressure()));
    }
    return store;
  }

  private Optional<Double> newestTime(CheckpointStore store) throws IOException {
    return store.newest(
        file -> {
          assertThat(file.body().solver().time()).isEqualTo(86400);
          return file.head().time();
        },
        faults::add);
  }

  @Test
  void aStoredFileOfFormatOneOpens() throws Exception {
    Path stored = Path.of(Objects.requireNonNull(getClass().getResource("format-1.ckpt")).toURI());
    try (CheckpointFile file = new CheckpointFile(stored)) {
      Body body = file.body();
      Memo memo = Notes.from(body.writers()).part("page");

      assertThat(file.head()).usingRecursiveComparison().isEqualTo(head(86400));
      assertThat(body.solver())
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(body(pressure()).solver());
      assertThat(memo.keep("attempt", new Attempt(0, 0, 0, 0, 0, Optional.empty()), Attempt.class))
          .isEqualTo(new Attempt(0, 2, 3, 1e-3, 0.5, Optional.of("stalled")));
      assertThat(memo.keep("floats", new float[0], float[].class)).containsExactly(1.5f);
      assertThat(memo.keep("ints", new int[0], int[].class)).containsExactly(-1, 7);
      assertThat(memo.keep("skipped", false)).isTrue();
    }
  }

  @Test
  void anArrayOfManyChunksIsStoredOnce() throws IOException {
    double[] large = new Random(1).doubles(300_001).toArray();
    Path path = new CheckpointStore(results).save(head(1), body(large));

    assertThat(Files.size(path)).isBetween(8L * large.length, 8L * large.length + 2000);
    try (CheckpointFile file = new CheckpointFile(path)) {
      Map<String, Snapshot> members = file.body().solver().members();
      assertThat(members.get("pressure").get("pressure"))
          .isEqualTo(large)
          .isSameAs(members.get("transport").get("p"));
    }
  }

  @Test
  void theLastTwoAreKept() throws IOException {
    CheckpointStore store = saved(1, 2, 3);

    assertThat(results.resolve("checkpoint").toFile().list())
        .containsExactlyInAnyOrder("000002.ckpt", "000003.ckpt");
    assertThat(newestTime(store)).contains(3.0);
    store.clear();
    assertThat(results).isEmptyDirectory();
  }

  @Test
  void aCutOrAFlippedBitAnywhereFallsBack() throws IOException {
    CheckpointStore store = saved(1, 2);
    Path newest = store.files().get(0);
    byte[] sound = Files.readAllBytes(newest);
    for (int at = 0; at < sound.length; at++) {
      Files.write(newest, Arrays.copyOf(sound, at));
      assertThat(newestTime(store)).as("cut at %d", at).contains(1.0);
      byte[] flipped = sound.clone();
      flipped[at] ^= (byte) (1 << (at % 8));
      Files.write(newest, flipped);
      assertThat(newestTime(store)).as("flipped at %d", at).contains(1.0);
    }
    assertThat(faults).hasSize(2 * sound.length).allMatch(fault -> fault.contains("000002.ckpt"));
  }

  @Test
  void aDamagedFileDoesNotPushOutASoundOne() throws IOException {
    CheckpointStore store = saved(1, 2);
    Files.writeString(store.files().get(0), "torn");
    assertThat(newestTime(store)).contains(1.0);

    store.save(head(3), body(pressure()));

    assertThat(results.resolve("checkpoint").toFile().list())
        .containsExactlyInAnyOrder("000001.ckpt", "000003.ckpt");
  }

  @Test
  void aFullDiskLeavesTheEarlierOnes() throws IOException {
    saved(1, 2);
    CheckpointStore full = new CheckpointStore(results, SmallDisk::new);

    assertThatThrownBy(() -> full.save(head(3), body(new double[100_000])))
        .hasMessage("No space left on device");
    assertThat(results.resolve("checkpoint").toFile().list()).hasSize(2);
    assertThat(newestTime(full)).contains(2.0);
  }

  private static final class SmallDisk extends FilterOutputStream {
    private int room = 300_000;

    SmallDisk(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      out.write(bytes, from, Math.min(count, room));
      if (count > room) {
        throw new IOException("No space left on device");
      }
      room -= count;
    }
  }

  @Test
  void aNewerFormatIsRefusedByName() throws IOException {
    CheckpointStore store = saved(1, 2);
    try (OutputStream out = Files.newOutputStream(store.files().get(0))) {
      new TreeWriter(out, 2).write("whatever");
    }

    assertThatThrownBy(() -> newestTime(store))
        .isInstanceOf(CheckpointException.class)
        .hasMessageContaining("000002.ckpt has checkpoint format 2");
  }

  @Test
  void aMarkCannotNameAFileOutsideTheResults() {
    for (String name : List.of("../notes.txt", "vtk/../../notes.txt", results + "/notes.txt")) {
      assertThatThrownBy(() -> new ResultFiles.Mark(name, 0, 0, new byte[0]))
          .hasMessageContaining("outside");
    }
  }
}
