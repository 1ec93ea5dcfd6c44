package org.encoderua.server.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.inject.Guice;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.encoderua.drivers.DriversModule;
import org.encoderua.hostile.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileConfigTest {
  private static final ConfigReader READER =
      Guice.createInjector(new DriversModule()).getInstance(ConfigReader.class);

  private static String bus(String encoders) {
    return "buses: [{name: b, type: canopen, link: 'slcan:x', encoders: [" + encoders + "]}]";
  }

  private static String refusal(String text) throws Exception {
    return Bounds.withoutHanging(
            () ->
                catchThrowableOfType(
                    ConfigException.class, () -> READER.parse(text, "f", Path.of(""))))
        .getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\UFFFFFFFF", "\\U00110000", "\\x"})
  void anEscapeThatNamesNoCharacterIsRefused(String escape) throws Exception {
    assertThat(refusal("a: \"" + escape)).startsWith("f:1: this is not YAML");
  }

  @Test
  void anAddressWithAnUnknownZoneIsRefused() throws Exception {
    assertThat(refusal("server: {bind: 'fe80::1%absent0'}"))
        .contains("has no interface of this machine");
    assertThat(refusal("server: {hostnames: ['fe80::1%absent0']}")).contains("has a zone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e308", "5e-324"})
  void aFactorThatWouldOverflowOrVanishIsRefused(String factor) throws Exception {
    assertThat(refusal(bus("{name: E, node-id: 1, per-revolution: " + factor + "}")))
        .contains("must be from 1e-15 to 1e15");
  }

  @Test
  void longRunsOfBlanksOrDigitsDoNotHangIt() throws Exception {
    assertThat(refusal("#" + " ".repeat(500_000) + "x")).contains("lists no bus");
    String digits = "1".repeat(200_000) + "x";
    assertThat(
            refusal(
                bus(
                    "{name: E, node-id: 1, per-revolution: %s, timeout: %s}"
                        .formatted(digits, digits))))
        .contains("write a number above 0", "write a time");
  }

  @Test
  void encodersOfOneNameCostNoMoreThanOthers() throws Exception {
    String text = bus("{name: E, node-id: 1},".repeat(2000));
    assertThat(
            Bounds.allocatingAtMost(
                500L << 20,
                () ->
                    catchThrowableOfType(
                        ConfigException.class, () -> READER.parse(text, "f", Path.of("")))))
        .hasMessageContaining("is also used");
  }

  @Test
  void aliasesCannotMultiplyAFile() throws Exception {
    String keys =
        IntStream.range(0, 2000).mapToObj(i -> "k" + i + ": 1").collect(Collectors.joining(","));
    String text =
        "buses: [&b {type: canopen, encoders: [&e {%s}%s]}%s]"
            .formatted(keys, ", *e".repeat(24), ", *b".repeat(24));
    assertThat(refusal(text))
        .isEqualTo("f:1: the file has too many values, with each alias written out; use fewer");
  }
}
