package org.encoderua.drivers.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.ethercat.mailbox.CoeClient;
import org.encoderua.drivers.ethercat.mailbox.TableMailbox;
import org.encoderua.drivers.ethercat.sii.Sii;
import org.encoderua.drivers.ethercat.sii.SlaveIdentity;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;
import org.junit.jupiter.api.Test;

class PdoAssignmentTest {
  private static final Sii SII =
      new Sii(
          new SlaveIdentity(1, 1, 1, 1),
          "",
          true,
          Optional.empty(),
          Optional.empty(),
          Set.of(Sii.Ability.COMPLETE_ACCESS),
          List.of(),
          List.of(new SyncChannel(3, 0x1100, 0, 0x20)),
          List.of(
              new Sii.Pdo(
                  0x1A00, 3, new PdoMapping(List.of(PdoMapping.Field.decode(0x6004_0010))))));

  private final TableMailbox slave = new TableMailbox();

  private int positionBits(Optional<Integer> pdo) throws DeviceException {
    return new PdoAssignment(new CoeClient(slave), SII)
        .arrange(pdo)
        .mapping()
        .bitsOf(Address.of(0x6004));
  }

  @Test
  void completeAccessGivesAssignmentAndMappingInOneReplyEach() throws DeviceException {
    slave.on("0020 50 131c00 00000000", "0030 53 131c00 0100 011a");
    slave.on("0020 50 011a00 00000000", "0030 51 011a00 06000000 0100 20000460");

    assertThat(positionBits(Optional.empty())).isEqualTo(32);
  }

  /** As reported of KickCAT's slaves. */
  @Test
  void aCompleteAccessWithoutItsPadByteIsNotMisread() throws DeviceException {
    slave.on("0020 50 001a00 00000000", "0030 51 001a00 09000000 01 20000460 00000000");
    slave.on("0020 40 001a00 00000000", "0030 4f 001a00 01000000");
    slave.on("0020 40 001a01 00000000", "0030 43 001a01 20000460");

    assertThat(positionBits(Optional.empty())).isEqualTo(32);
  }

  @Test
  void aFixedAssignmentWillDoOnlyIfItIsTheOneWanted() throws DeviceException {
    assertThat(positionBits(Optional.of(0x1A00))).isEqualTo(16);
    assertThatThrownBy(() -> positionBits(Optional.of(0x1A01)))
        .hasMessageContaining("PDO 1A01 cannot be assigned");
  }
}
