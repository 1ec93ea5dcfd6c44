package org.encoderua.server.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import com.google.inject.Guice;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.encoderua.drivers.DriversModule;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.FirmwareLoader;
import org.encoderua.server.storage.StorageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "firmware",
    description = "Writes firmware to an EtherCAT device, on a line that no server is using.")
final class FirmwareCommand extends Subcommand implements Callable<Integer> {
  private static final int MOST_BYTES = 64 << 20;

  static final class Place {
    @Option(
        names = "--position",
        paramLabel = "N",
        description = "The device's place in the line, from 0.")
    private @Nullable Integer position;

    @Option(names = "--alias", paramLabel = "N", description = "Or its station alias.")
    private @Nullable Integer alias;
  }

  @Parameters(paramLabel = "FILE", description = "The vendor's firmware file.")
  private Path file = Path.of("");

  @Option(
      names = "--link",
      required = true,
      paramLabel = "LINK",
      description = "ethernet:INTERFACE")
  private String link = "";

  @ArgGroup(multiplicity = "1")
  private Place place = new Place();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name that the device is told (default: the file's).")
  private @Nullable String name;

  @Option(
      names = "--password",
      paramLabel = "N",
      description = "The FoE password, a number such as 0x1234 (default: 0).")
  private String password = "0";

  @Option(
      names = {"-y", "--yes"},
      description = "Does not ask first.")
  private boolean yes;

  @Override
  public Integer call() throws DeviceException, StorageException, IOException {
    boolean byAlias = place.alias != null;
    int number = requireNonNull(byAlias ? place.alias : place.position);
    if (number < (byAlias ? 1 : 0) || number > 0xFFFF) {
      throw badUsage("a position is from 0, and an alias from 1, up to 65535");
    }
    long key = readPassword();
    String told = Objects.requireNonNullElse(name, String.valueOf(file.getFileName()));
    if (!told.matches("[ -~]+")) {
      throw badUsage("a device takes only a name in ASCII; give one with --name");
    }
    byte[] contents = read();
    try (FirmwareLoader.Found device = find(new FirmwareLoader.Target(link, byAlias, number))) {
      print("found " + device.description());
      if (!yes && !confirms("Write %s, %d bytes, to it?".formatted(told, contents.length))) {
        warn("encoder-ua: nothing was written");
        return 1;
      }
      AtomicLong tenths = new AtomicLong();
      device.load(
          told,
          key,
          contents,
          sent -> {
            long now = 10L * sent / contents.length;
            if (tenths.getAndSet(now) != now) {
              print("%3d %%  %d bytes".formatted(10 * now, sent));
            }
          });
    }
    print("the device has confirmed the file; power-cycle it, and check its version and preset");
    return 0;
  }

  private FirmwareLoader.Found find(FirmwareLoader.Target target) throws DeviceException {
    try {
      return Guice.createInjector(new DriversModule())
          .getInstance(FirmwareLoader.class)
          .find(target);
    } catch (DeviceException e) {
      if (e.kind() == Kind.INVALID_VALUE) {
        throw badUsage(String.valueOf(e.getMessage()));
      }
      throw e;
    }
  }

  private long readPassword() {
    boolean hex = password.toLowerCase(Locale.ROOT).startsWith("0x");
    Long key = Longs.tryParse(hex ? password.substring(2) : password, hex ? 16 : 10);
    if (key == null || key < 0 || key > 0xFFFF_FFFFL) {
      throw badUsage("--password must be a number of 32 bits");
    }
    return key;
  }

  private byte[] read() throws StorageException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] contents = in.readNBytes(MOST_BYTES + 1);
      if (contents.length == 0 || contents.length > MOST_BYTES) {
        throw new StorageException(file + " is empty or over 64 MiB, and so is no firmware");
      }
      return contents;
    } catch (IOException e) {
      throw new StorageException("read", file, e);
    }
  }
}
