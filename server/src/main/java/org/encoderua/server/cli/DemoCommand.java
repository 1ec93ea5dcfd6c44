package org.encoderua.server.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.encoderua.server.config.Config;
import org.encoderua.server.demo.Demo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Serves simulated encoders on loopback, to anyone as an engineer.")
final class DemoCommand extends Subcommand implements Callable<Integer> {
  @Option(names = "--port", paramLabel = "N", description = "Default: 4840; 0 takes a free one.")
  private int port = Config.ServerOptions.DEFAULT_PORT;

  @Option(names = "--http-port", paramLabel = "N", hidden = true)
  private @Nullable Integer httpPort;

  @Option(
      names = "--dir",
      paramLabel = "D",
      description = "Where it keeps accounts and certificates (default: demo).")
  private Path directory = Path.of("demo");

  @Override
  public Integer call() throws Exception {
    if (port < 0 || port > 65_535) {
      throw badUsage("--port must be from 0 to 65535");
    }
    if (httpPort != null) {
      warn("warning: --http-port has no effect, since this version has no status page");
    }
    Demo demo =
        new Demo(
            directory, port == 0 ? freePort() : port, Location.commandsFor("--dir", directory));
    demo.start();
    serveUntilStopped("listening on " + demo.url(), demo::close);
    return 0;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
