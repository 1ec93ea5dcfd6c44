package org.encoderua.drivers.sdo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireValuesTest {
  @ParameterizedTest
  @CsvSource({
    "6001, 6001",
    "0x6001, 6001",
    "650ah, 650A",
    "2000.01, 2000.01",
    "2000:a, 2000.0A",
    "1800sub2, 1800.02",
    "601,",
    "6001.100,",
    "position,"
  })
  void addressesAreHexadecimalInEverySpelling(String text, String plain) {
    assertThat(Address.parse(text).map(Address::toString)).isEqualTo(Optional.ofNullable(plain));
  }

  @Test
  void aMappingSplitsFieldsThatAreNotWholeBytes() {
    PdoMapping mapping =
        new PdoMapping(
            Stream.of(0x2100_0004L, 0x6004_0020L, 0x6030_0110L)
                .map(PdoMapping.Field::decode)
                .toList());
    assertThat(mapping.bytes()).isEqualTo(7);
    assertThat(mapping.split(Bytes.of(0x000F_FFE1_2345_678AL, 8)))
        .containsEntry(Address.of(0x2100), 0xAL)
        .containsEntry(Address.of(0x6004), 0x1234_5678L)
        .containsEntry(new Address(0x6030, 1), 0xFFFEL);
  }

  @ParameterizedTest
  @CsvSource({
    "0x0000, error reset", "0x1000, generic error", "0x4210, temperature",
        "0x8120, CAN controller is error passive",
    "0x8101, communication", "0xFF07, device-specific", "0x0500, unknown", "0xA000, unknown"
  })
  void anEmergencyMeansWhatItsCodeOrItsClassDoes(int code, String meaning) {
    assertThat(new Emergency(code, 0, 0).meaning()).isEqualTo(meaning);
  }

  @Test
  void aVendorsAbortCodeIsStillReported() {
    assertThat(AbortCode.refusal(Address.of(0x6003), 0x8F00_0001))
        .hasMessageContaining("6003")
        .hasMessageContaining("0x8F000001");
  }
}
