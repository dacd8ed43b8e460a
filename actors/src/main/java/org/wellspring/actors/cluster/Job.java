package org.wellspring.actors.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wellspring.actors.Addressees;
import org.wellspring.actors.host.Crew;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.actors.wire.MessageSerializer;
import org.wellspring.actors.wire.RecordCodec;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.team.Post;
import org.wellspring.coupling.threads.WorkerPool;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Participant;
import org.wellspring.protocol.v1.ClusterProto.Cargo;
import org.wellspring.protocol.v1.ClusterProto.Enlist;
import org.wellspring.protocol.v1.ClusterProto.ToNode;
import org.wellspring.protocol.v1.ClusterProto.Trouble;

/** A worker's part in one run: it builds the participants that it is sent, and hosts them. */
final class Job implements Mesh.Listener {
  private static final String MORE_MEMORY =
      ". Give it more, as in WELLSPRING_JAVA_OPTS=-Xmx16g, or use more workers";

  private final Incarnation incarnation;
  private final Equipment equipment;
  private final Consumer<String> notices;
  private final NodeAddress driver;
  private final int place;
  private final Mesh mesh;
  private final ExecutorService builder = Executors.newSingleThreadExecutor(Job::builderThread);

  /** What {@link #close} undoes, the latest first. */
  private final Deque<Runnable> undo = new ArrayDeque<>();

  private volatile Consumer<Cargo> recipient = this::prepare;
  private volatile boolean closed;
  private volatile boolean building = true;

  // The builder's own.
  private final List<Member> members = new ArrayList<>();
  private final List<Endpoint> endpoints = new ArrayList<>();
  private @Nullable Layout layout;
  private Blueprint.@Nullable Site site;
  private int orders;

  Job(Enlist enlist, Node node, Equipment equipment, Consumer<String> notices) {
    this.equipment = equipment;
    this.notices = notices;
    incarnation = node.incarnation();
    List<NodeAddress> nodes = enlist.getNodesList().stream().map(NodeAddress::parse).toList();
    driver = nodes.get(Mesh.DRIVER);
    place = enlist.getPlace();
    mesh = new Mesh(enlist.getRun(), nodes, place, node.settings().silence(), incarnation, this);
  }

  private static Thread builderThread(Runnable work) {
    Thread thread = new Thread(work, "wellspring-builder");
    thread.setDaemon(true);
    return thread;
  }

  Mesh mesh() {
    return mesh;
  }

  NodeAddress driver() {
    return driver;
  }

  boolean isClosed() {
    return closed;
  }

  @Override
  public void onCargo(Cargo cargo) {
    recipient.accept(cargo);
  }

  /** The bytes are dropped before the participants are built. */
  private void prepare(Cargo cargo) {
    if (cargo.hasLayout()) {
      Layout whole = RecordCodec.decode(cargo.getLayout().toByteArray(), Layout.class);
      onBuilder(() -> equip(whole));
    } else {
      AtomicReference<@Nullable Cargo> unread = new AtomicReference<>(cargo);
      onBuilder(
          () ->
              build(
                  RecordCodec.decode(
                      Objects.requireNonNull(unread.getAndSet(null)).getOrder().toByteArray(),
                      Order.class)));
    }
  }

  private void onBuilder(Runnable work) {
    builder.execute(() -> guard(work));
  }

  private void guard(Runnable work) {
    try {
      work.run();
    } catch (Throwable thrown) {
      mesh.fail(thrown);
    }
  }

  private void equip(Layout whole) {
    layout = whole;
    // Subdomains solve side by side, so the pool has only the threads that they leave.
    WorkerPool pool =
        new WorkerPool(Math.max(1, equipment.threads() + 1 - Math.max(1, whole.ranksAt(place))));
    atClose(pool::close);
    site = equipment.sites().apply(pool);
  }

  private void build(Order order) {
    Map<String, Participant> built = order.blueprint().build(Objects.requireNonNull(site));
    for (Order.Item item : order.items()) {
      members.add(item.with(built));
      endpoints.add(item.endpoint());
    }
    if (++orders == Objects.requireNonNull(layout).orders()[place]) {
      Behavior<Void> parent =
          Behaviors.setup(
              context -> {
                guard(() -> host(context));
                return Behaviors.empty();
              });
      ActorRef<Void> spawned = Adapter.spawnAnonymous(incarnation.system(), parent);
      atClose(() -> incarnation.system().stop(Adapter.toClassic(spawned)));
      builder.shutdown();
    }
  }

  private void host(ActorContext<Void> context) {
    Layout whole = Objects.requireNonNull(layout);
    Courier courier = new Courier(mesh, whole, new MessageSerializer(incarnation.system()));
    Post post = new Post(equipment.threads(), courier::post);
    Crew crew = new Crew(whole.placeOfMember().length, whole.patience(), post);
    Props network = DispatcherSelector.fromConfig(Incarnation.NETWORK_DISPATCHER);
    ActorRef<ToCoordinator> coordinator =
        context.spawnAnonymous(
            Addressees.standIn(reply -> courier.toDriver(locate(reply))), network);
    ActorRef<ToCollector> collector =
        context.spawnAnonymous(Addressees.standIn(courier::toDriver), network);
    Map<Integer, ActorRef<ToHost>> hosts = new HashMap<>();
    for (int i = 0; i < members.size(); i++) {
      hosts.put(endpoints.get(i).index(), crew.spawn(context, members.get(i), endpoints.get(i)));
    }
    for (Endpoint endpoint : endpoints) {
      List<ActorRef<ToHost>> consumers = new ArrayList<>();
      for (Endpoint.Link link : endpoint.links()) {
        consumers.add(
            hosts.computeIfAbsent(
                link.consumer(),
                member ->
                    context.spawnAnonymous(
                        Addressees.<ToHost>standIn(fields -> courier.toHost(member, fields)),
                        network)));
      }
      Objects.requireNonNull(hosts.get(endpoint.index()))
          .tell(new ToHost.Connect(coordinator, collector, consumers));
    }
    Cancellable timer = crew.watch(context.getSystem(), coordinator);
    atClose(timer::cancel);
    atClose(crew::abandon);
    notices.accept(
        "Running "
            + String.join(", ", members.stream().map(Member::name).toList())
            + " for "
            + driver
            + ".");
    members.clear();
    Addressees here = new Addressees(hosts, coordinator, collector, post);
    recipient = cargo -> courier.deliver(cargo, here);
    atClose(() -> recipient = cargo -> {});
    building = false;
    mesh.send(Mesh.DRIVER, Cargo.newBuilder().setReady(Cargo.Ready.getDefaultInstance()));
  }

  /** Names this worker in the news of a crash. */
  private ToCoordinator locate(ToCoordinator reply) {
    if (!(reply instanceof ToCoordinator.Crashed crashed)) {
      return reply;
    }
    String where = " on worker " + incarnation.address();
    String cause =
        crashed.cause().contains(OutOfMemoryError.class.getName())
            ? "ran out of memory" + where + MORE_MEMORY
            : crashed.cause() + where;
    return new ToCoordinator.Crashed(
        crashed.receipt(), cause, crashed.inBegin(), crashed.recoverable());
  }

  @Override
  public void onBreak(NodeAddress from) {
    giveUp("lost its connection to " + from, true);
  }

  @Override
  public void onFailure(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      giveUp("ran out of memory" + MORE_MEMORY, false);
    } else if (!closed) {
      LoggerFactory.getLogger(Job.class).error("the run of {} failed", driver, thrown);
      giveUp((building ? "could not build its participants: " : "failed: ") + thrown, false);
    }
  }

  private void giveUp(String cause, boolean recoverable) {
    if (close()) {
      String message = "worker " + incarnation.address() + " " + cause;
      var trouble =
          Trouble.newBuilder().setRun(mesh.run()).setCause(message).setRecoverable(recoverable);
      incarnation.signal(driver, ToNode.newBuilder().setTrouble(trouble).build());
      notices.accept("The run of " + driver + " ends here: " + message + ".");
    }
  }

  private synchronized void atClose(Runnable action) {
    if (closed) {
      action.run();
    } else {
      undo.push(action);
    }
  }

  /** Stops the participants and frees them; false if that was done before. */
  synchronized boolean close() {
    if (closed) {
      return false;
    }
    closed = true;
    mesh.close();
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
    builder.shutdownNow();
    return true;
  }
}
