package org.tactus.rti.host.aeron;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.stream.Switchboard;
import org.tactus.rti.link.Peer;

/** Takes the federates that move to shared memory, and clears up after them. */
final class IpcAcceptor implements AutoCloseable {
  private static final int ACCEPT_QUEUE = 256;

  private final Driver driver;
  private final Selector selector;
  private final Switchboard switchboard;
  private final LongPredicate redeem;
  private final int executiveFlag;
  private final List<IpcPipe> pipes = new ArrayList<>();
  private final @Nullable ServerSocketChannel door;
  private int lastNumber;

  /** Starts to listen. The predicate uses up the admission with a given key, if there is one. */
  IpcAcceptor(
      Driver driver,
      Selector selector,
      Switchboard switchboard,
      LongPredicate redeem,
      int executiveFlag) {
    this.driver = driver;
    this.selector = selector;
    this.switchboard = switchboard;
    this.redeem = redeem;
    this.executiveFlag = executiveFlag;
    door = listen(driver.directory().path().resolve(Doorbell.FILE), selector);
  }

  private static @Nullable ServerSocketChannel listen(Path file, Selector selector) {
    ServerSocketChannel door = null;
    try {
      door = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      door.bind(UnixDomainSocketAddress.of(file), ACCEPT_QUEUE).configureBlocking(false);
      door.register(selector, SelectionKey.OP_ACCEPT);
      return door;
    } catch (IOException | UnsupportedOperationException e) {
      CloseHelper.quietClose(door);
      System.getLogger(IpcAcceptor.class.getName())
          .log(Level.WARNING, "All links use UDP, as there can be no socket " + file + ": " + e);
      return null;
    }
  }

  /** The directory to offer to federates, or empty. */
  String directory() {
    return door == null ? "" : driver.directory().path().toString();
  }

  /** Handles the door or a federate's socket. */
  void onReady(SelectionKey key) {
    try {
      if (key.attachment() instanceof IpcPipe pipe) {
        if (!pipe.answerDoor()) {
          key.cancel();
        }
      } else if (key.attachment() instanceof ByteBuffer request) {
        readRequest(key, request);
      } else if (door != null) {
        SocketChannel socket = door.accept();
        if (socket != null) {
          socket.configureBlocking(false);
          socket.register(
              selector, SelectionKey.OP_READ, ByteBuffer.allocate(IpcSetup.Request.LENGTH));
        }
      }
    } catch (IOException | RuntimeException e) {
      Driver.report(e);
      if (key.attachment() != null) {
        CloseHelper.quietClose(key.channel());
      }
    }
  }

  private void readRequest(SelectionKey key, ByteBuffer bytes) throws IOException {
    SocketChannel socket = (SocketChannel) key.channel();
    if (socket.read(bytes) < 0) {
      socket.close();
    } else if (!bytes.hasRemaining()) {
      IpcSetup.Request request = IpcSetup.Request.of(bytes.flip());
      if (!redeem.test(request.key())) {
        socket.close();
        return;
      }
      IpcPipe pipe = new IpcPipe(driver, socket, request.clientId(), ++lastNumber, executiveFlag);
      key.attach(pipe);
      pipes.add(pipe);
      // The directory is closed to other users.
      switchboard.open(pipe, new Peer("localhost", "ipc", true), System.nanoTime());
    }
  }

  void keepUp(long nowNs) {
    pipes.forEach(pipe -> pipe.noteTime(nowNs));
    pipes.removeIf(IpcPipe::tryFree);
  }

  @Override
  public void close() {
    selector.keys().forEach(key -> CloseHelper.quietClose(key.channel()));
    pipes.forEach(IpcPipe::abandon);
  }
}
