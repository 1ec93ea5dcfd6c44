package org.encoderua.drivers.cia406.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Entries;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynchronisationTest implements SdoChannel {
  private int type;

  /** 0x22 is how a slave with outputs follows those, and it would refuse 1. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, FREE_RUN",
    "1, 1, SM3",
    "0x22, 0x22, FREE_RUN",
    "2, 0, FREE_RUN",
    "3, 0, FREE_RUN"
  })
  void withoutAChoiceOnlyAModeThatNeedsTheClocksIsChanged(int before, int after, Sync dated)
      throws DeviceException {
    type = before;
    Entries entries =
        new Entries()
            .group(0x1C33, "Sync")
            .member(1, "Type", ValueType.UINT16, Parameter.Access.WRITE, "");
    Operation operation = new Operation(Duration.ofMillis(1), Optional.empty(), Optional.empty());

    assertThat(Synchronisation.set(operation, new Dictionary(this, entries.build(), true)))
        .isEqualTo(dated);
    assertThat(type).isEqualTo(after);
  }

  @Override
  public byte[] upload(Address address) {
    return Bytes.of(type, 2);
  }

  @Override
  public void download(Address address, byte[] data) {
    type = Bytes.u16(data, 0);
  }
}
