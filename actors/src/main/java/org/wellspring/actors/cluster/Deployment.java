package org.wellspring.actors.cluster;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wellspring.actors.Addressees;
import org.wellspring.actors.Outposts;
import org.wellspring.actors.coordinator.Event;
import org.wellspring.actors.message.ToHost;
import org.wellspring.actors.wire.MessageSerializer;
import org.wellspring.actors.wire.RecordCodec;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.stepping.Times;
import org.wellspring.coupling.team.Post;
import org.wellspring.coupling.wiring.Wiring;
import org.wellspring.protocol.v1.ClusterProto.Cargo;
import org.wellspring.protocol.v1.ClusterProto.Dismiss;
import org.wellspring.protocol.v1.ClusterProto.Enlist;
import org.wellspring.protocol.v1.ClusterProto.ToNode;
import org.wellspring.protocol.v1.ClusterProto.Trouble;

/** One placing of a plan on workers. It lasts until the run ends, or one of them is lost. */
final class Deployment implements Outposts, Mesh.Listener {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss z", Locale.ROOT);

  private final Incarnation incarnation;
  private final List<View.Peer> workers;
  private final List<NodeAddress> nodes = new ArrayList<>();
  private final Layout layout;
  private final Mesh mesh;
  private final Courier courier;
  private final RunResult.Traffic earlier;
  private final CountDownLatch unready;
  private final List<Event> endings = new ArrayList<>();
  private Consumer<Event> listener = endings::add;
  private final AtomicBoolean closed = new AtomicBoolean();
  private final long started = System.nanoTime();
  private volatile @Nullable NodeAddress suspect;
  private volatile Exclusions.@Nullable Loss loss;
  private volatile @Nullable Addressees here;
  private volatile RunResult.@Nullable Traffic setup;

  /** The {@code earlier} traffic is that of the run's deployments before this one. */
  Deployment(Node node, List<View.Peer> workers, Layout layout, RunResult.Traffic earlier) {
    this.workers = workers;
    this.layout = layout;
    this.earlier = earlier;
    incarnation = node.incarnation();
    nodes.add(node.address());
    workers.forEach(worker -> nodes.add(worker.address()));
    unready = new CountDownLatch(workers.size());
    mesh =
        new Mesh(
            new SplittableRandom().nextLong() ^ incarnation.number(),
            nodes,
            Mesh.DRIVER,
            node.settings().silence(),
            incarnation,
            this);
    courier = new Courier(mesh, layout, new MessageSerializer(incarnation.system()));
  }

  /** Sends the blueprints, and waits until they are built or the deployment has ended. */
  void ship(Plan plan, Wiring wiring, List<Allocation.Lot> lots) throws InterruptedException {
    for (int place = 1; place < nodes.size(); place++) {
      mesh.send(place, Cargo.newBuilder().setLayout(bytesOf(layout)));
    }
    for (Allocation.Lot lot : lots) {
      List<Order.Item> items =
          lot.members().stream()
              .map(
                  member ->
                      Order.Item.of(plan.members().get(member), wiring.endpoints().get(member)))
              .toList();
      mesh.send(
          layout.placeOfMember()[lot.members().get(0)],
          Cargo.newBuilder().setOrder(bytesOf(new Order(lot.blueprint(), items))));
    }
    if (!unready.await(TimeUnit.MILLISECONDS.convert(layout.patience()), TimeUnit.MILLISECONDS)) {
      end(
          new Event.Lost(
              "the workers did not build their participants within "
                  + Times.describe((double) layout.patience().toSeconds()),
              false));
    }
    setup = mesh.traffic();
  }

  private static ByteString bytesOf(Object record) {
    return UnsafeByteOperations.unsafeWrap(RecordCodec.encode(record));
  }

  int workerCount() {
    return workers.size();
  }

  Mesh mesh() {
    return mesh;
  }

  /** Looks for workers that have left the cluster, and keeps the channels alive. */
  void tick(View view) {
    for (int place = 1; place < nodes.size() && !closed.get(); place++) {
      View.Peer worker = workers.get(place - 1);
      Optional<View.Peer> now =
          view.find(worker.address()).filter(peer -> peer.incarnation() == worker.incarnation());
      if (now.isEmpty()) {
        suspect = worker.address();
        lose("worker " + worker.address() + " died or was cut off");
      } else if (now.get().state() == View.State.LEAVING) {
        lose("worker " + worker.address() + " was stopped");
      } else if (!mesh.isHeard(place)) {
        var enlist =
            Enlist.newBuilder()
                .setRun(mesh.run())
                .setPlace(place)
                .addAllNodes(nodes.stream().map(NodeAddress::toString).toList());
        incarnation.signal(worker.address(), ToNode.newBuilder().setEnlist(enlist).build());
      }
    }
    mesh.tick();
  }

  void onTrouble(Trouble trouble) {
    if (trouble.getRun() == mesh.run() && trouble.getRecoverable()) {
      lose(trouble.getCause());
    } else if (trouble.getRun() == mesh.run()) {
      end(new Event.Lost(trouble.getCause(), false));
    }
  }

  /** The cluster has downed the driver, which happens when only some of its links are cut. */
  void onDowned() {
    if (!workers.isEmpty()) {
      lose(
          "the driver was cut off from "
              + String.join(
                  ", ", workers.stream().map(worker -> "worker " + worker.address()).toList()));
    }
  }

  @Override
  public void onCargo(Cargo cargo) {
    Addressees addressees = here;
    if (cargo.hasReady()) {
      unready.countDown();
    } else if (addressees != null) {
      courier.deliver(cargo, addressees);
    }
  }

  @Override
  public void onBreak(NodeAddress from) {
    suspect = from;
    lose("the connection to worker " + from + " broke");
  }

  @Override
  public void onFailure(Throwable thrown) {
    end(new Event.Broken(thrown));
  }

  /** Present once it has been lost. */
  Optional<Exclusions.Loss> loss() {
    return Optional.ofNullable(loss);
  }

  private void lose(String cause) {
    if (!closed.get()) {
      loss =
          new Exclusions.Loss(
              Set.copyOf(nodes.subList(1, nodes.size())),
              Objects.requireNonNullElse(suspect, nodes.get(nodes.size() - 1)),
              Duration.ofNanos(System.nanoTime() - started));
    }
    end(
        new Event.Lost(
            cause + " (noticed at " + CLOCK.format(ZonedDateTime.now(ZoneId.systemDefault())) + ")",
            true));
  }

  private void end(Event event) {
    synchronized (endings) {
      if (!closed.get()) {
        listener.accept(event);
      }
      close();
    }
  }

  @Override
  public boolean has(int member) {
    return layout.placeOfMember()[member] != Mesh.DRIVER;
  }

  /** A worker connects its hosts itself. */
  @Override
  public void send(int member, ToHost message) {
    if (!(message instanceof ToHost.Connect)) {
      courier.toHost(member, message);
    }
  }

  @Override
  public void post(List<Post.Letter> letters) {
    courier.post(letters);
  }

  @Override
  public void connect(Addressees addressees, Consumer<Event> events) {
    here = addressees;
    synchronized (endings) {
      listener = events;
      endings.forEach(events);
    }
  }

  /** That of the whole run so far. */
  RunResult.Traffic traffic() {
    RunResult.Traffic all = mesh.traffic();
    RunResult.Traffic first = Objects.requireNonNullElse(setup, all);
    return earlier.plus(
        new RunResult.Traffic(
            all.messages() - first.messages(), all.bytes() - first.bytes(), first.bytes()));
  }

  @Override
  public RunResult annotate(RunResult result) {
    List<RunResult.MemberTime> members = new ArrayList<>();
    for (RunResult.MemberTime member : result.members()) {
      String node = nodes.get(layout.placeOfMember()[members.size()]).toString();
      members.add(new RunResult.MemberTime(member.name(), member.kind(), node, member.seconds()));
    }
    return result.onNodes(members, traffic());
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      mesh.close();
      here = null;
      ToNode dismiss =
          ToNode.newBuilder().setDismiss(Dismiss.newBuilder().setRun(mesh.run())).build();
      for (View.Peer worker : workers) {
        incarnation.signal(worker.address(), dismiss);
        unready.countDown();
      }
    }
  }
}
