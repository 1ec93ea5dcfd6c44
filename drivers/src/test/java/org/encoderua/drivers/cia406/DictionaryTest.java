package org.encoderua.drivers.cia406;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.sdo.AbortCode;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryTest implements SdoChannel {
  private final List<String> written = new ArrayList<>();
  private String reply;
  private int trueWidth;

  @Override
  public byte[] upload(Address address) {
    return HexFormat.of().parseHex(reply);
  }

  @Override
  public void download(Address address, byte[] data) throws DeviceException {
    written.add(HexFormat.of().formatHex(data));
    if (data.length != trueWidth) {
      throw AbortCode.refusal(address, 0x0607_0010);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "6000, 0400aaaa, 4",
    "6030.01, feff0000, -2",
    "6509, feff, -2",
    "6004, ffffffff, 4294967295",
    "6502, 0010aaaa, 4096",
    "6502, 00000100, 65536",
    "6008, 0000000003000000, 12884901888"
  })
  void paddingIsNotPartOfAValue(String address, String bytes, long value) throws Exception {
    reply = bytes;
    assertThat(
            new Dictionary(this, StandardObjects.ALL, false)
                .read(Address.parse(address).orElseThrow()))
        .isEqualTo(value);
  }

  @Test
  void tooFewBytesFromAKnownDeviceAreNoValue() {
    reply = "0102";
    assertThatThrownBy(() -> new Dictionary(this, StandardObjects.ALL, true).read(Cia406.POSITION))
        .hasMessageContaining("sent 2 bytes");
  }

  @ParameterizedTest
  @CsvSource({"4, c8000000", "2, c8000000 c800"})
  void aWriteHasTheReportedWidthUnlessTheDeviceRefusesIt(int width, String tries) throws Exception {
    reply = "00000000";
    trueWidth = width;
    Dictionary dictionary = new Dictionary(this, StandardObjects.ALL, false);
    dictionary.read(Address.of(0x1017));
    dictionary.write(Address.of(0x1017), 200);
    assertThat(String.join(" ", written)).isEqualTo(tries);
  }

  @Test
  void textEndsAtItsTerminatorAndHasNoControlCharacters() throws Exception {
    reply = "410a421b43e4200058";
    assertThat(new Dictionary(this, StandardObjects.ALL, false).readText(Cia406.DEVICE_NAME))
        .isEqualTo("A B Cä");
  }
}
