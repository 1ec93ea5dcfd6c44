package org.encoderua.server.rig;

import com.google.inject.Injector;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.encoderua.drivers.core.Memory;
import org.encoderua.server.Server;
import org.encoderua.server.config.Config;
import org.encoderua.server.config.ConfigReader;
import org.encoderua.server.security.CertificateStore;
import org.encoderua.server.security.Credentials;
import org.encoderua.server.security.OwnCertificate;
import org.encoderua.server.storage.FileMemory;

/** A server in this process, on a simulated bus and a free port of loopback. */
public final class TestServer implements AutoCloseable {
  public static final String OPEN = "security: {allow-unencrypted: true, anonymous-role: engineer}";

  private static Credentials credentials;

  public final Server server;
  private final List<Client> clients = new CopyOnWriteArrayList<>();

  /** Serves these encoders, each given as the keys of its block; which also tell the bus. */
  public TestServer(Path directory, Wire wire, String keys, String... encoders) throws Exception {
    this(keys + "\nbuses: [" + busOf(encoders) + "]", directory, wire);
  }

  private static String busOf(String... encoders) {
    String list =
        Stream.of(encoders).map(each -> "{" + each + "}").collect(Collectors.joining(", "));
    String bus =
        list.contains("position:")
            ? LineRig.BUS + ", cycle: 4ms"
            : list.contains("station:")
                ? ProfinetRig.BUS
                : "name: can0, type: canopen, link: 'memory:bus'";
    return "{" + bus + ", encoders: [" + list + "]}";
  }

  /** Serves a whole configuration. */
  public TestServer(String text, Path directory, Wire wire) throws Exception {
    this(text, directory, wire.drivers());
  }

  /** The same, over links of the caller's own. */
  public TestServer(String text, Path directory, Injector drivers) throws Exception {
    Config config = drivers.getInstance(ConfigReader.class).parse(text, "test", directory);
    Config.ServerOptions given = config.server();
    config =
        config.withServer(
            new Config.ServerOptions(
                given.bind(), freePort(), given.hostnames(), given.dataDir(), given.certsDir()));
    Memory memory = FileMemory.open(given.dataDir(), config.rememberedNames());
    // Making a key takes longer than most tests, and those of open servers never look at it.
    Optional<OwnCertificate> shared = Optional.empty();
    if (text.startsWith(OPEN) && Files.notExists(given.certsDir())) {
      shared = Optional.of(CertificateStore.open(given.certsDir()).own());
      if (credentials != null) {
        shared.get().install(credentials);
      }
    }
    server = Server.create(drivers, config, memory, arguments -> "encoder-ua " + arguments);
    if (shared.isPresent() && credentials == null) {
      credentials = shared.get().read().orElseThrow();
    }
    server.start();
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  public List<EndpointDescription> endpoints() throws Exception {
    return DiscoveryClient.getEndpoints(server.url()).get();
  }

  public Client connect() throws Exception {
    return connect(SecurityPolicy.None, config -> {});
  }

  public Client connect(SecurityPolicy policy, Consumer<OpcUaClientConfigBuilder> more)
      throws Exception {
    OpcUaClientConfigBuilder config =
        OpcUaClientConfig.builder().setApplicationUri("urn:test:client");
    config.setEndpoint(
        endpoints().stream()
            .filter(each -> each.getSecurityPolicyUri().equals(policy.getUri()))
            .findFirst()
            .orElseThrow());
    more.accept(config);
    Client client = new Client(OpcUaClient.create(config.build()));
    clients.add(client);
    client.milo.connect();
    return client;
  }

  /** Ends a client's session, and forgets the client. */
  public void disconnect(Client client) throws Exception {
    clients.remove(client);
    client.milo.disconnect();
  }

  @Override
  public void close() {
    clients.forEach(client -> client.milo.disconnectAsync().exceptionally(failure -> null).join());
    server.close();
  }
}
