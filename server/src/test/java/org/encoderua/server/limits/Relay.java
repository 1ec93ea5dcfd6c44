package org.encoderua.server.limits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.Semaphore;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.TestServer;

/** Carries one connection over loopback. It can stop reading from the server, or break for good. */
final class Relay implements AutoCloseable {
  final Client client;

  private final ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final Socket toServer = new Socket();
  private final Semaphore downstream = new Semaphore(1, true);

  Relay(TestServer server) throws Exception {
    toServer.setReceiveBufferSize(64 << 10);
    toServer.setTcpNoDelay(true);
    toServer.connect(
        new InetSocketAddress(door.getInetAddress(), URI.create(server.server.url()).getPort()));
    start(this::accept);
    EndpointDescription open =
        server.endpoints().stream()
            .filter(each -> each.getSecurityMode() == MessageSecurityMode.None)
            .findFirst()
            .orElseThrow();
    client =
        server.connect(
            SecurityPolicy.None,
            config ->
                config.setEndpoint(
                    EndpointUtil.updateUrl(
                        open, door.getInetAddress().getHostAddress(), door.getLocalPort())));
  }

  private static void start(Runnable task) {
    Thread thread = new Thread(task, "relay");
    thread.setDaemon(true);
    thread.start();
  }

  private void accept() {
    try (door) {
      Socket toClient = door.accept();
      toClient.setTcpNoDelay(true);
      start(() -> carry(toClient, toServer, new Semaphore(1)));
      start(() -> carry(toServer, toClient, downstream));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void carry(Socket from, Socket to, Semaphore open) {
    byte[] bytes = new byte[1 << 16];
    try (from;
        to) {
      for (int n = from.getInputStream().read(bytes);
          n >= 0;
          n = from.getInputStream().read(bytes)) {
        open.acquireUninterruptibly();
        open.release();
        to.getOutputStream().write(bytes, 0, n);
      }
    } catch (IOException expected) {
      // Either end has gone, and now the other has too.
    }
  }

  void stall() {
    downstream.acquireUninterruptibly();
  }

  void resume() {
    downstream.release();
  }

  void cut() throws IOException {
    toServer.close();
  }

  @Override
  public void close() throws IOException {
    cut();
    resume();
  }
}
