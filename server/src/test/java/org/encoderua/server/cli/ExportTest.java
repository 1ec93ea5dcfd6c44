package org.encoderua.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.encoderua.server.events.Event;
import org.encoderua.server.history.History;
import org.encoderua.server.history.Recorder;
import org.encoderua.server.history.Retention;
import org.encoderua.server.history.Scale;
import org.encoderua.server.history.Series;
import org.encoderua.server.history.Series.Kind;
import org.encoderua.server.history.store.Store;
import org.encoderua.server.rig.Cli;
import org.encoderua.server.rig.StillTime;
import org.encoderua.server.storage.StorageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  private static final long T0 = new DateTime(Instant.parse("2026-03-01T12:00:00Z")).getUtcTime();
  private static final Series COUNTS = new Series("-A1.Counts", Kind.UINT64);
  private static final Series POSITION = new Series("Hoist.Channel.Position", Kind.DOUBLE);

  @TempDir Path directory;

  private History record() throws StorageException {
    History history = Store.open(directory.resolve("data"), Retention.DEFAULT, new StillTime());
    history.recorder(COUNTS).add(T0 + 1, 0, -1);
    Recorder position = history.recorder(POSITION);
    position.scale(new Scale("°", 0.5, 720, 720));
    position.add(T0, 0, POSITION.bitsOf(-1.5));
    position.scale(new Scale("mm", 0, 1000, 0));
    position.add(
        T0 + 3, StatusCodes.Uncertain_SensorNotAccurate, POSITION.bitsOf(Double.NEGATIVE_INFINITY));
    position.add(T0 + 10_000_000, StatusCodes.Bad_NoCommunication, 0);
    history.append(
        new Event(
            "Hoist",
            Map.of(
                "Time",
                new Variant(new DateTime(T0)),
                "Severity",
                new Variant(UShort.valueOf(500)),
                "Message",
                new Variant(LocalizedText.english("=1+1;@b,\"c\"")),
                "ClientUserId",
                new Variant("007"),
                "NewValue",
                new Variant(-5))));
    return history;
  }

  private Cli export(Object... arguments) {
    return Cli.run(
        "", Stream.concat(Stream.of("export", "--dir", directory), Stream.of(arguments)).toArray());
  }

  @Test
  void rowsGoByTimeWithTheUnitOfTheirDayAndTextStaysText() throws Exception {
    record().close();
    assertThat(
            export("--from", "2026-03-01T13:00+01:00", "--to", "2026-03-01T12:00:01.0000001Z")
                .ok()
                .lines())
        .containsExactly(
            "time,encoder,signal,value,unit,counts_per_revolution,status",
            "2026-03-01T12:00:00.0000000Z,Hoist,Position,-1.5,°,720,Good",
            "2026-03-01T12:00:00.0000001Z,'-A1,Counts,18446744073709551615,,,Good",
            "2026-03-01T12:00:00.0000002Z,'-A1,Counts,,,,Bad_ServerHalted",
            "2026-03-01T12:00:00.0000003Z,Hoist,Position,'-Infinity,mm,1000,Uncertain_SensorNotAccurate",
            "2026-03-01T12:00:01.0000000Z,Hoist,Position,,mm,1000,Bad_NoCommunication");
    assertThat(export("--signal", "counts").ok()).hasLineCount(3).doesNotContain("Hoist");
    assertThat(export("--", "-A1").ok()).hasLineCount(3).doesNotContain("Hoist");
    assertThat(export("--events", "Hoist").ok().lines())
        .containsExactly(
            "time,encoder,source,type,severity,message,user,details",
            "2026-03-01T12:00:00.0000000Z,Hoist,,,500,\"'=1+1;'@b,\"\"c\"\"\",'007,NewValue=-5");
  }

  @Test
  void standardOutputIsUtf8InAnyLocale() throws Exception {
    record().close();
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "export",
            "--dir",
            directory.toString());
    command.environment().put("LC_ALL", "C");
    Process export = command.redirectErrorStream(true).start();
    assertThat(export.getInputStream().readAllBytes())
        .asString(StandardCharsets.UTF_8)
        .contains(",-1.5,°,");
    assertThat(export.waitFor()).isZero();
  }

  @Test
  void itReadsBesideARunningServer() throws Exception {
    try (History history = record()) {
      history.start(troubles -> {});
      eventually(() -> assertThat(export().ok()).hasLineCount(5));
    }
  }

  @Test
  void aFailureLeavesTheOutputFileAsItWas() throws Exception {
    record().close();
    Path output = directory.resolve("out.csv");
    export("--output", output).ok();
    String before = Files.readString(output);
    assertThat(before).hasLineCount(7);
    Path file = directory.resolve("data/history/history.db");
    assertThat(export("--output", file).status()).isEqualTo(2);
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.execute("DROP TABLE slot");
    }
    assertThat(export("--output", output).status()).isEqualTo(1);
    assertThat(output).hasContent(before);
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("data", "out.csv");
  }

  @Test
  void rootLeavesNoFileThatTheServersUserDoesNotOwn() throws Exception {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can give files away");
    record().close();
    File history = directory.resolve("data/history").toFile();
    Files.setAttribute(history.toPath().resolve("history.db"), "unix:uid", 65_534);
    export().ok();
    for (File each : history.listFiles()) {
      assertThat(Files.getAttribute(each.toPath(), "unix:uid"))
          .as(each.getName())
          .isEqualTo(65_534);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--from yesterday | will not do",
        "--to 2026-02-30 | will not do",
        "--from 999999999d | will not do",
        "--from 1h --to 2h | before --to",
        "Saw | it has -A1, Hoist",
        "Hoist --signal Counts | it has Position",
        "--events --signal Counts | not both",
        "--output / | must name a file"
      })
  void badInputIsBadUsage(String words, String message) throws Exception {
    record().close();
    Cli result = export((Object[]) words.split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aMissingHistoryIsNotMade() {
    assertThat(export().err()).contains("there is no history");
    assertThat(directory).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "2026-07-01, 2026-06-30T22:00:00Z",
    "2026-03-01 14:30, 2026-03-01T13:30:00Z",
    "2026-03-01t14:30:00.5z, 2026-03-01T14:30:00.5Z",
    "2026-03-01T14:30-0500, 2026-03-01T19:30:00Z",
    "1.5h, 2026-03-01T10:30:00Z",
    "7d, 2026-02-22T12:00:00Z"
  })
  void aTimeHasManyForms(String text, Instant expected) {
    assertThat(
            Moment.parse(text, Instant.parse("2026-03-01T12:00:00Z"), ZoneId.of("Europe/Berlin")))
        .contains(expected);
  }
}
