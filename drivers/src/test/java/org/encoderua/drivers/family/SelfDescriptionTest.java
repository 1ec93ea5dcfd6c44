package org.encoderua.drivers.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.ethercat.mailbox.SdoInformation;
import org.encoderua.drivers.ethercat.mailbox.TableMailbox;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.junit.jupiter.api.Test;

class SelfDescriptionTest {
  private final TableMailbox slave = new TableMailbox();
  private final StringBuilder list = new StringBuilder("0080 02 00 0000 0100");

  /** A single value that can be written in every state. */
  private void describe(int index, int type, int bits, String name) {
    String at = hex(index);
    list.append(at);
    slave.on(
        "0080 03 00 0000" + at,
        "0080 04 00 0000"
            + at
            + hex(type)
            + "00 07"
            + HexFormat.of().formatHex(name.getBytes(StandardCharsets.ISO_8859_1)));
    slave.on(
        "0080 05 00 0000" + at + "0000",
        "0080 06 00 0000" + at + "0000" + hex(type) + hex(bits) + "3f00");
  }

  private static String hex(int word) {
    return HexFormat.of().formatHex(Bytes.of(word, 2));
  }

  @Test
  void oddTypesAndNamesGiveEntriesThatClientsCanTellApart() throws DeviceException {
    describe(0x0800, 0x07, 32, "A data type");
    describe(0x1600, 0x07, 32, "Mapping");
    describe(0x2000, 0x0A, 48, "Filter");
    describe(0x2001, 0x31, 2, "Filter");
    describe(0x2002, 0x0801, 16, "");
    describe(0x2003, 0x11, 64, "Alarms");
    describe(0x2004, 0x00, 0, "A gap");
    describe(0x6004, 0x04, 32, "Signed position");
    describe(0x6503, 0x09, 64, "Alarms as text");
    slave.on("0080 01 00 0000 0100", list.append(hex(0x2FFF)).toString());

    SelfDescription found = new SelfDescription(new SdoInformation(slave), StandardObjects.ALL);

    assertThat(found.entries().values())
        .map(entry -> entry + " " + entry.type() + " " + entry.access())
        .containsExactly(
            "1600 (Mapping) UINT32 READ",
            "2000 (Filter) BYTES READ",
            "2001 (Filter 2001) UINT8 WRITE",
            "2002 (2002) UINT16 WRITE",
            "2003 (Alarms 2003) FLOAT64 WRITE",
            "6004 (PositionValue) UINT32 READ");
  }
}
