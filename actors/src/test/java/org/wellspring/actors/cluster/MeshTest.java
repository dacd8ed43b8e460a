package org.wellspring.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.protocol.v1.ClusterProto.Cargo;
import org.wellspring.protocol.v1.ClusterProto.Frame;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/** Two nodes on a network whose frames the test delivers, or loses. */
class MeshTest {
  private static final List<NodeAddress> NODES =
      List.of(new NodeAddress("driver", 1), new NodeAddress("worker", 2));
  private static final int TICKS_OF_SILENCE = 20;

  private static final class End implements Mesh.Listener, Transport {
    final Deque<Frame> sent = new ArrayDeque<>();
    final List<ByteString> heard = new ArrayList<>();
    final List<NodeAddress> broken = new ArrayList<>();
    final Mesh mesh;

    End(int place) {
      mesh = new Mesh(7, NODES, place, Node.TICK.multipliedBy(TICKS_OF_SILENCE), this, this);
    }

    @Override
    public void signal(NodeAddress to, ToNode message) {
      sent.add(message.getFrame());
    }

    @Override
    public Consumer<ToNode> lineTo(NodeAddress to) {
      return message -> signal(to, message);
    }

    @Override
    public void onCargo(Cargo cargo) {
      heard.add(cargo.getOrder());
    }

    @Override
    public void onBreak(NodeAddress from) {
      broken.add(from);
    }

    @Override
    public void onFailure(Throwable thrown) {
      throw new AssertionError(thrown);
    }
  }

  private final End driver = new End(0);
  private final End worker = new End(1);
  private final Random random = new Random(1);

  /** Delivers until all is quiet, and returns the most frames that were ever under way. */
  private int deliver() {
    int most = 0;
    while (!driver.sent.isEmpty() || !worker.sent.isEmpty()) {
      most = Math.max(most, worker.sent.size());
      while (!worker.sent.isEmpty()) {
        driver.mesh.receive(worker.sent.remove());
      }
      while (!driver.sent.isEmpty()) {
        worker.mesh.receive(driver.sent.remove());
      }
    }
    return most;
  }

  private void tick(int times) {
    for (int tick = 0; tick < times; tick++) {
      driver.mesh.tick();
      worker.mesh.tick();
      deliver();
    }
  }

  private ByteString send(int size) {
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    worker.mesh.send(Mesh.DRIVER, Cargo.newBuilder().setOrder(ByteString.copyFrom(bytes)));
    return ByteString.copyFrom(bytes);
  }

  @Test
  void cargoOfAnySizeArrivesInOrderAndFitsArterysQueue() {
    List<ByteString> expected = new ArrayList<>();
    for (int size = Channel.PART_BYTES - 8; size < Channel.PART_BYTES + 2; size++) {
      expected.add(send(size));
    }
    expected.add(send(3 * Channel.WINDOW_BYTES));
    for (int i = 0; i < 10_000; i++) {
      expected.add(send(i % 9));
    }
    assertThat(worker.sent).as("before the other end is known to exist").isEmpty();
    worker.mesh.tick();
    assertThat(deliver()).isBetween(100, 1100);
    assertThat(driver.heard.equals(expected)).isTrue();
    long bytes =
        expected.stream()
            .mapToLong(order -> Cargo.newBuilder().setOrder(order).build().getSerializedSize())
            .sum();
    assertThat(driver.mesh.traffic().bytes()).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLostFrameBreaksTheChannelEvenIfItWasTheLast(boolean last) {
    tick(1);
    ByteString first = send(10);
    send(10);
    worker.sent.removeLast();
    if (!last) {
      send(10);
    }
    tick(last ? 10 : 0);
    deliver();
    assertThat(driver.heard).containsExactly(first);
    assertThat(driver.broken).containsExactly(NODES.get(1));
  }

  @Test
  void silenceBreaksTheChannelButIdlenessDoesNot() {
    tick(10 * TICKS_OF_SILENCE);
    assertThat(driver.broken).isEmpty();
    worker.mesh.close();
    tick(2 * TICKS_OF_SILENCE + 1);
    assertThat(driver.broken).containsExactly(NODES.get(1));
  }

  @Test
  void framesOfAnotherRunAreIgnored() {
    tick(1);
    send(10);
    driver.mesh.receive(worker.sent.remove().toBuilder().setRun(6).setPosition(99).build());
    assertThat(driver.heard).isEmpty();
    assertThat(driver.broken).isEmpty();
  }
}
