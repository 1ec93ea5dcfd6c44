package org.encoderua.server.cli;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.server.demo.Demo;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.GenericNode;
import org.encoderua.simulator.canopen.SimulatedCanBus;
import org.encoderua.simulator.canopen.SimulatedNode;
import org.encoderua.simulator.canopen.SlcanAdapter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Plays encoders, and their adapter, at the far end of a link.")
final class SimulateCommand extends Subcommand implements Callable<Integer> {
  private static final String SCHEME = "slcan:";

  enum BusKind {
    CANOPEN
  }

  enum DeviceKind {
    AC58,
    GENERIC
  }

  @Parameters(paramLabel = "BUS", description = "canopen")
  private BusKind bus = BusKind.CANOPEN;

  @Option(
      names = "--link",
      required = true,
      paramLabel = "LINK",
      description =
          "slcan:DEVICE, the far end of the serial line or pty pair that the server uses.")
  private String link = "";

  @Option(names = "--device", required = true, paramLabel = "NAME", description = "ac58 or generic")
  private DeviceKind device = DeviceKind.AC58;

  @Option(names = "--count", paramLabel = "N", description = "They are node 1 to N (default: 1).")
  private int count = 1;

  @Option(names = "--rpm", paramLabel = "R", description = "The shafts' speed (default: 10).")
  private double rpm = 10;

  @Override
  public Integer call() throws LinkException, InterruptedException {
    int most = device == DeviceKind.AC58 ? 31 : 127;
    if (count < 1 || count > most) {
      throw badUsage("--count must be from 1 to " + most);
    }
    if (!(Math.abs(rpm) <= Demo.MOST_RPM)) {
      throw badUsage("--rpm must be from -" + Demo.MOST_RPM + " to " + Demo.MOST_RPM);
    }
    if (!link.toLowerCase(Locale.ROOT).startsWith(SCHEME) || link.length() == SCHEME.length()) {
      throw badUsage("--link must be slcan:DEVICE, as in slcan:/dev/pts/5");
    }
    try (SimulatedCanBus can = new SimulatedCanBus();
        SlcanAdapter adapter = SlcanAdapter.open(link.substring(SCHEME.length()), can, Set.of())) {
      for (int id = 1; id <= count; id++) {
        SimulatedNode node = device == DeviceKind.AC58 ? new Ac58Node(id) : new GenericNode(id);
        node.setRpm(rpm);
        can.add(node);
      }
      can.start();
      Thread stopper = stopper(adapter::close);
      Runtime.getRuntime().addShutdownHook(stopper);
      print(
          "simulating %d %s on %s, %s, from node 1"
              .formatted(count, lower(device), link, lower(bus)));
      try {
        adapter.awaitFailure();
      } catch (LinkException e) {
        Runtime.getRuntime().removeShutdownHook(stopper);
        throw e;
      }
    }
    return 0;
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
