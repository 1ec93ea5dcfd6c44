package org.encoderua.server.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.encoderua.drivers.DriversModule;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.hostile.Seeds;
import org.encoderua.hostile.Target;
import org.encoderua.server.security.Role;
import org.encoderua.server.storage.UserText;

/**
 * A configuration is only checked. Its paths lead into a ZIP file, and so nowhere on the machine.
 */
class ConfigFuzzTest extends Target {
  private static final ConfigReader READER =
      Guice.createInjector(new DriversModule()).getInstance(ConfigReader.class);
  private static Path base;

  @Override
  protected List<byte[]> seeds() {
    return Stream.of(
            """
            server: {bind: 0.0.0.0, port: 4841, hostnames: [gw.example, '::1'], http-port: 8480, http-bind: '::1', data-dir: d}
            security: {anonymous-role: observer, allow-unencrypted: yes}
            history: {max-age: 30d, max-size: 2GB}
            mqtt: {broker: 'mqtts://[::1]:8883', publisher-id: p, username: u, password: p, sampling: 100ms}
            buses: [{name: a, type: canopen, link: 'socketcan:can0', encoders: [{name: A, node-id: 1}]}]
            """,
            """
            buses:
              - name: can0
                type: canopen
                link: slcan:/dev/ttyACM0
                bitrate: 800000
                record: can.pcapng
                record-size: 5MB
                encoders:
                  - name: Hoist
                    node-id: 10
                    family: hengstler-ac58
                    unit: mm
                    per-revolution: 62.5
                    parameters: &p {"6000": 4, "6001": 0x3E8, "6002": 4_096_000}
                  - {name: Slew, node-id: 11, transmission: change, interval: 20ms, parameters: *p, serial: 7}
                  - {name: Third, node-id: 12, description: encoder.eds, speed-unit: rpm, timeout: 0.5s}
            """,
            """
            buses:
              - {name: line, type: ethercat, link: 'ethernet:eth1', cycle: 500us, encoders: [
                  {name: T, position: 1, sync: dc, description: esi.xml}, {name: F, alias: 12, family: baumer-eax580, pdo: 1A02}]}
              - {name: can1, type: canopen, link: 'el6751:line/3', queue-size: 8, encoders: [{name: H, node-id: 10}]}
            """,
            """
            buses:
              - {name: cell, type: profinet, link: 'ethernet:eth2', cycle: 4ms, controller-ip: 192.0.2.1/24, encoders: [
                  {name: S, station: saw, ip: 192.0.2.10, telegram: 82, rt-class: 2, parameters: {P60001: 3, P60000: 1500.5, P65006: 1024}},
                  {name: U, station: other, description: gsdml.xml, module-ident: 0x100, settings-by: record}]}
              - {name: plc, type: ads, link: 'tcp:192.0.2.20:48898', net-id: 192.0.2.20.3.1, encoders: [{name: H, node-id: 10}]}
              - {name: plc2, type: ads, link: 'tcp:192.0.2.20', net-id: 192.0.2.20.2.1, commands: true, encoders: [{name: T, address: 1002}]}
            """,
            """
            buses:
              - {name: a, type: canopen, link: 'replay:can.log', replay-speed: 2, encoders: [{name: A, node-id: 10,
                  layout: [6004/32, 6030.01/16], cob-id: 0x18A, counts-per-revolution: 1000, total-range: 4096000, known: {'6501': 8192}}]}
              - {name: b, type: ethercat, mode: listen, link: 'ethernet:eth1', encoders: [{name: B, position: 3,
                  family: baumer-eax580, pdo: 1A04, logical-address: 0x01000000, station-address: 1001}]}
              - {name: c, type: profinet, mode: listen, link: 'ethernet:eth2', encoders: [{name: C,
                  mac: '02:b0:00:00:00:07', telegram: 83, input-offset: 5, shift: 0, known: {P60001: 0}}]}
            """)
        .map(Seeds::text)
        .toList();
  }

  @Override
  protected boolean run(byte[] input) throws Exception {
    Config config;
    try {
      config = READER.parse(UserText.decode(input), "plant.yaml", base());
    } catch (ConfigException e) {
      assertPrintable(e.getMessage());
      assertThat(e.getMessage().lines()).allMatch(line -> line.startsWith("plant.yaml:"));
      return false;
    }
    assertThat(config.server().port()).isBetween(1, 65_535);
    assertThat(
            config.server().bind().isLoopbackAddress()
                || !config.security().anonymousRole().includes(Role.OPERATOR))
        .isTrue();
    assertThat(config.rememberedNames())
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[\\w-]{1,64}"));
    config.web().ifPresent(web -> assertThat(web.summary()).isNotEmpty());
    config.mqtt().ifPresent(mqtt -> assertThat(mqtt.summary()).isNotEmpty());
    for (Config.BusConfig bus : config.buses()) {
      assertThat(bus.plan().summary()).isNotEmpty();
      bus.axes()
          .forEach(
              (name, axis) -> {
                assertThat(bus.plan().summaryOf(name) + axis).isNotEmpty();
                for (Quantity quantity : Quantity.values()) {
                  assertThat(axis.factor(quantity)).isFinite().isPositive();
                }
              });
    }
    return true;
  }

  private Path base() throws Exception {
    if (base == null) {
      Path zip = file("files.zip", new byte[0]);
      Files.delete(zip);
      base = FileSystems.newFileSystem(zip, Map.of("create", "true")).getPath("/");
      for (String name : List.of("encoder.eds", "esi.xml", "gsdml.xml")) {
        Files.copy(Seeds.resource("server/description/" + name), base.resolve(name));
      }
      Files.writeString(base.resolve("can.log"), "(1.0) can0 70A#05\n");
    }
    return base;
  }
}
