package org.encoderua.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.encoderua.server.rig.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource({
    "'', 2, 'The commands are demo, run'",
    "serve, 2, 'The commands are demo, run'",
    "user, 2, The commands are add",
    "run, 2, FILE",
    "demo --port 70000, 2, from 0 to 65535",
    "user list --dir a --config b, 2, not both",
    "simulate canopen --link slcan:x --device ac58 --count 32, 2, from 1 to 31",
    "simulate canopen --link slcan:x --device ac58 --rpm NaN, 2, --rpm",
    "simulate canopen --link can0 --device ac58, 2, slcan:DEVICE",
    "simulate canopen --link slcan:no-such-device --device ac58, 1, no-such-device"
  })
  void aFaultHasItsStatusAndAShortMessage(String words, int status, String message) {
    Cli result = Cli.run("", words.isEmpty() ? new Object[0] : (Object[]) words.split(" "));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err())
        .startsWith("encoder-ua: ")
        .contains(message)
        .doesNotContain("Exception");
    assertThat(result.err().lines().count()).isLessThanOrEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"demo", "run", "check", "simulate", "user", "user add", "cert", "cert import"})
  void everyCommandHasHelp(String command) {
    assertThat(Cli.run("", (Object[]) (command + " --help").split(" ")).ok())
        .contains("Usage: encoder-ua " + command);
  }

  @Test
  void aCommandForTheLogSurvivesAShell() {
    assertThat(Location.commandsFor("--config", Path.of("/a b/it's.yaml")).apply("cert renew"))
        .isEqualTo("encoder-ua cert renew --config '/a b/it'\\''s.yaml'");
  }
}
