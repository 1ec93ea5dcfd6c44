package org.encoderua.server.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.encoderua.simulator.canopen.Ac58Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A server with an AC58 as the encoder E, and an anonymous engineer who sees it online. */
public abstract class ServerRig {
  @TempDir protected Path directory;
  protected final Wire wire = new Wire();
  protected final Log log = new Log();
  protected final Ac58Node node = wire.add(new Ac58Node(1));
  protected TestServer server;
  protected Client client;

  protected void serve(String... encoders) throws Exception {
    server = new TestServer(directory, wire, TestServer.OPEN, encoders);
    client = server.connect();
  }

  /** The time-out is long, so that a stall of the test machine is no outage. */
  protected void online(String keys) throws Exception {
    serve("name: E, node-id: 1, timeout: 3s, " + keys);
    client.await("E.Counts", "Good");
  }

  @AfterEach
  protected void tearDown() {
    if (server != null) {
      server.close();
    }
    wire.close();
    log.close();
    assertThat(log.with("ERROR ")).isEmpty();
  }
}
