package org.encoderua.server.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.encoderua.drivers.DriversModule;
import org.encoderua.drivers.core.BusType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EthercatConfigTest {
  private static Config parse(String bus, String encoders) throws ConfigException {
    String text = "buses: [{name: l, type: ethercat, " + bus + ", encoders: [" + encoders + "]}]";
    return Guice.createInjector(new DriversModule())
        .getInstance(ConfigReader.class)
        .parse(text, "test", Path.of(""));
  }

  @Test
  void aNameAndAnAddressAreEnough() throws ConfigException {
    Config config =
        parse(
            "link: 'Ethernet:Eth1'",
            "{name: A, position: 0}, {name: B, alias: 0x10, sync: DC, pdo: 0x1a04,"
                + " parameters: {'2345.01': 7}}");

    BusType.Plan plan = config.buses().get(0).plan();
    assertThat(config.warnings()).isEmpty();
    assertThat(plan.summary())
        .isEqualTo("EtherCAT on ethernet:Eth1 with a cycle of 1 ms, load up to 1 %");
    assertThat(plan.summaryOf("A"))
        .isEqualTo("position 0, any family, its usual sync, its usual PDO, time-out 800 ms");
    assertThat(plan.summaryOf("B")).startsWith("alias 16, any family, sync dc, PDO 1A04,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "1ms | family: generic | position",
        "1ms | position: -1 | position",
        "1ms | alias: 0 | alias",
        "1ms | position: 0, alias: 3 | exclude each other",
        "1ms | position: 0}, {name: B, position: 0 | is also that of A",
        "1ms | position: 0, node-id: 3 | node-id",
        "1ms | position: 0, pdo: 2 | give its index in hex",
        "1ms | position: 0, pdo: 1600 | give its index in hex",
        "1ms | position: 0, family: hengstler-ac58, pdo: 1A04 | has no PDO 1A04",
        "1ms | position: 0, family: hengstler-ac58, sync: free-run | cannot run free",
        "1ms | position: 0, family: hengstler-ac58, parameters: {'2345': 1} | not in this"
            + " encoder's",
        "1ms | position: 0, parameters: {'1C13.01': 6656} | the keys cycle, sync and pdo",
        "1ms | position: 0, family: baumer-eax580, parameters: {'2201': 1} | the keys cycle",
        "100us | position: 0, family: baumer-eax580, sync: sm3 | sends zeros",
        "250.5us | position: 0, family: baumer-eax580, sync: sm3 | whole microseconds",
        "200ms | position: 0, timeout: 500ms | make it 800ms or more",
        "50us | position: 0 | cycle",
        "1s | position: 0 | cycle"
      })
  void aFaultIsNamed(String cycle, String keys, String message) {
    assertThatThrownBy(
            () -> parse("link: 'ethernet:e', cycle: " + cycle, "{name: A, " + keys + "}"))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCanLinkIsNoEthernet() {
    assertThatThrownBy(() -> parse("link: 'slcan:/dev/x'", "{name: A, position: 0}"))
        .hasMessageContaining("is no Ethernet link; use ethernet:INTERFACE");
  }

  @Test
  void aCycleThatTheWireCannotCarryIsWarnedOf() throws ConfigException {
    String many =
        IntStream.range(0, 40)
            .mapToObj(i -> "{name: E" + i + ", position: " + i + "}")
            .collect(Collectors.joining(", "));

    assertThat(parse("link: 'ethernet:e', cycle: 62.5us", many).warnings())
        .singleElement()
        .asString()
        .contains("would load the line by up to 115 %");
  }
}
