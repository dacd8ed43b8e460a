package org.wellspring.benchmark.study;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Stands in for the other nodes on the loopback of one network namespace, and delays what passes.
 * Relays reach each other through sockets in their working directory, named for their nodes' ports.
 */
final class Relay {
  static final String READY = "Relaying";
  private static final int BUFFER_BYTES = 1 << 18;

  /** No bytes mean the end. */
  private record Parcel(long due, ByteBuffer bytes) {}

  private interface Task {
    void run() throws IOException, InterruptedException;
  }

  private Relay() {}

  /**
   * Takes the one-way delay in ms, the port of this namespace's node, and the other nodes' ports.
   */
  public static void main(String[] args) throws IOException {
    long delay = TimeUnit.MILLISECONDS.toNanos(Long.parseLong(args[0]));
    forward(
        ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(file(args[1])),
        loopback(args[1]),
        0);
    for (String port : List.of(args).subList(2, args.length)) {
      forward(ServerSocketChannel.open().bind(loopback(port)), file(port), delay);
    }
    System.out.println(READY);
  }

  private static SocketAddress file(String port) {
    return UnixDomainSocketAddress.of(port + ".socket");
  }

  private static SocketAddress loopback(String port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(port));
  }

  private static void forward(ServerSocketChannel server, SocketAddress target, long delay) {
    spawn(
        () -> {
          while (true) {
            SocketChannel caller = server.accept();
            try {
              SocketChannel called = SocketChannel.open(target);
              pump(caller, called, delay);
              pump(called, caller, delay);
            } catch (IOException e) {
              caller.close();
            }
          }
        });
  }

  /** Reading goes on while parcels wait, so the delay does not limit the bandwidth. */
  private static void pump(SocketChannel from, SocketChannel to, long delay) throws IOException {
    if (to.supportedOptions().contains(StandardSocketOptions.TCP_NODELAY)) {
      to.setOption(StandardSocketOptions.TCP_NODELAY, true);
    }
    BlockingQueue<Parcel> line = new LinkedBlockingQueue<>();
    spawn(
        () -> {
          ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
          try {
            while (from.read(buffer.clear()) >= 0) {
              ByteBuffer copy = ByteBuffer.allocate(buffer.position()).put(buffer.flip()).flip();
              line.add(new Parcel(System.nanoTime() + delay, copy));
            }
          } finally {
            line.add(new Parcel(0, ByteBuffer.allocate(0)));
          }
        });
    spawn(
        () -> {
          try (to) {
            for (Parcel next = line.take(); next.bytes().hasRemaining(); next = line.take()) {
              while (next.due() - System.nanoTime() > 0) {
                LockSupport.parkNanos(next.due() - System.nanoTime());
              }
              while (next.bytes().hasRemaining()) {
                to.write(next.bytes());
              }
            }
          }
        });
  }

  private static void spawn(Task task) {
    new Thread(
            () -> {
              try {
                task.run();
              } catch (IOException | InterruptedException e) {
                System.out.println("A connection ended: " + e);
              }
            })
        .start();
  }
}
