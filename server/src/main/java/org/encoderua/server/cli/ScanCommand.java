package org.encoderua.server.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.inject.Guice;
import com.google.inject.Key;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.encoderua.drivers.DriversModule;
import org.encoderua.drivers.core.BusScanner;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Progress;
import org.encoderua.drivers.core.ScanResult;
import org.encoderua.server.scan.ConfigText;
import org.encoderua.server.scan.Listing;
import org.encoderua.server.scan.ScanJson;
import org.encoderua.server.storage.StorageException;
import org.encoderua.server.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scan",
    description = {
      "Lists what is on a bus, and prints a configuration for its encoders. It changes no"
          + " parameter.",
      "The configuration goes to standard output, and all else to standard error."
    })
final class ScanCommand extends Subcommand implements Callable<Integer> {
  /** Heartbeats are seldom further apart than a second. */
  private static final double USUAL_LISTENING = 1.2;

  private static final Duration TO_CLEAN_UP = Duration.ofSeconds(5);

  enum BusKind {
    CANOPEN,
    ETHERCAT,
    PROFINET
  }

  @Parameters(paramLabel = "BUS", description = "canopen, ethercat or profinet")
  private BusKind bus = BusKind.CANOPEN;

  @Option(
      names = "--link",
      required = true,
      paramLabel = "LINK",
      description =
          "ethernet:INTERFACE; for canopen slcan:DEVICE, socketcan:INTERFACE, or"
              + " el6751:INTERFACE/POSITION for a terminal on an EtherCAT line.")
  private String link = "";

  @Option(
      names = "--bitrate",
      paramLabel = "N",
      description =
          "The CAN bit rate, as 500000. Without it the scan listens at each rate, and tries them"
              + " only on a silent bus.")
  private @Nullable Integer bitrate;

  @Option(
      names = "--serial-baud",
      paramLabel = "N",
      description = "The rate of an SLCAN adapter's serial line (default: 115200).")
  private @Nullable Integer serialBaud;

  @Option(
      names = "--listen",
      paramLabel = "SECONDS",
      description = "How long to listen before sending; on CAN, at each rate (default: 1.2).")
  private @Nullable Double listening;

  @Option(
      names = "--beside-master",
      description =
          "Reads CANopen nodes although their bus has a master. That can break a transfer of the"
              + " master's.")
  private boolean besideMaster;

  @Option(
      names = "--set-ip",
      description =
          "Gives each PROFINET device without an IP address one, until it loses power, so that it"
              + " can be read.")
  private boolean setsIp;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the configuration to this file, which must not exist.")
  private @Nullable Path output;

  @Option(names = "--json", description = "Prints the listing as JSON, with the configuration.")
  private boolean json;

  @Override
  public Integer call() throws DeviceException, StorageException {
    requireSoundOptions();
    ScanResult result = scan();
    warn("");
    Listing.lines(result).forEach(this::warn);
    Optional<String> configuration = ConfigText.of(result);
    if (json) {
      emit(ScanJson.of(result));
    }
    if (configuration.isEmpty()) {
      return 1;
    }
    if (output != null) {
      write(output, configuration.get());
      warn(Printable.of("wrote %s; serve it with `encoder-ua run %s`".formatted(output, output)));
    } else if (!json) {
      emit(configuration.get());
    }
    return 0;
  }

  private void requireSoundOptions() {
    if (bus != BusKind.CANOPEN && (bitrate != null || besideMaster)) {
      throw badUsage("--bitrate and --beside-master are for canopen only");
    }
    if (bus != BusKind.PROFINET && setsIp) {
      throw badUsage("--set-ip is for profinet only");
    }
    if (serialBaud != null
        && (serialBaud < 2400 || serialBaud > 4_000_000 || !link.matches("(?is)slcan:.*"))) {
      throw badUsage("--serial-baud is for an slcan link, and must be from 2400 to 4000000");
    }
    if (listening != null
        && (bus == BusKind.PROFINET || !(listening >= 0.01 && listening <= 600))) {
      throw badUsage("--listen is for canopen and ethercat, and must be from 0.01 to 600 seconds");
    }
    if (output != null) {
      if (Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
        throw badUsage(output + " exists, and is never overwritten; choose another name");
      }
      Path directory = output.toAbsolutePath().getParent();
      if (directory == null || !Files.isDirectory(directory) || !Files.isWritable(directory)) {
        throw badUsage(directory + " is no directory that can be written; choose another --output");
      }
    }
  }

  /** A signal lets the scan close its link, so that no adapter goes on sending at a wrong rate. */
  private ScanResult scan() throws DeviceException {
    BusScanner scanner =
        Guice.createInjector(new DriversModule())
            .getInstance(new Key<Set<BusScanner>>() {})
            .stream()
            .filter(each -> each.bus().equalsIgnoreCase(bus.name()))
            .findAny()
            .orElseThrow();
    Watcher watcher = new Watcher();
    Runtime.getRuntime().addShutdownHook(new Thread(watcher::cancel, "stop"));
    try {
      return scanner.scan(request(), watcher);
    } catch (DeviceException e) {
      String message = Printable.of(String.valueOf(e.getMessage()));
      if (e.kind() == Kind.INVALID_VALUE) {
        throw badUsage(message);
      }
      throw new DeviceException(e.kind(), message);
    } finally {
      watcher.ended.countDown();
    }
  }

  private BusScanner.Request request() {
    double seconds = Objects.requireNonNullElse(listening, USUAL_LISTENING);
    return new BusScanner.Request(
        link,
        Duration.ofMillis(Math.round(1000 * seconds)),
        bitrate == null ? OptionalInt.empty() : OptionalInt.of(bitrate),
        serialBaud == null ? OptionalInt.empty() : OptionalInt.of(serialBaud),
        besideMaster,
        setsIp);
  }

  private void emit(String text) throws StorageException {
    out().print(text);
    if (out().checkError()) {
      throw new StorageException("cannot write to standard output; check the disk or the pipe");
    }
  }

  private static void write(Path file, String text) throws StorageException {
    try {
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (FileAlreadyExistsException e) {
      throw new StorageException(file + " has been made meanwhile, and is never overwritten");
    } catch (IOException e) {
      throw new StorageException("write", file, e);
    }
  }

  private final class Watcher implements Progress {
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean cancelled;

    @Override
    public void tell(String step) {
      warn(Printable.of(step));
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    void cancel() {
      cancelled = true;
      if (!Uninterruptibles.awaitUninterruptibly(ended, TO_CLEAN_UP)) {
        warn("encoder-ua: the link has not closed; unplug a CAN adapter before you use its bus");
      }
    }
  }
}
