package org.encoderua.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.encoderua.server.rig.Eventually.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.server.description.Samples;
import org.encoderua.server.rig.ServerRig;
import org.encoderua.server.types.LogEntry;
import org.encoderua.simulator.canopen.GenericNode;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.profinet.GenericStation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredFormatsTest extends ServerRig {
  /** Format 1, of an AC58 that has not been preset. */
  private static final String ENCODER =
      """
      format=1
      family=hengstler-ac58
      entries=6004/UINT32
      reference=serial number 58000001, 8192 of 33554432 counts cw, shift 0, offset 0
      application-tag=Hubwerk S\\u00FCd
      """;

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), content);
  }

  @Test
  void whatFormatOneRemembersOfAnEncoderStillMeansTheSame() throws Exception {
    write("data/encoders/E.properties", ENCODER);
    online("");
    eventually(() -> assertThat(client.value("E.DeviceHealth")).isEqualTo(0));
    assertThat(client.value("E.Channel.ApplicationTag")).isEqualTo("Hubwerk Süd");
  }

  @Test
  void theAlarmsAndTheLogbookOfFormatOneStillMeanTheSame() throws Exception {
    String then = "2026-03-01T12%3A00%3A00Z";
    String never = "1900-01-01T00%3A00%3A00Z";
    write(
        "data/encoders/E.properties",
        ENCODER
            + "alarms=Alarm0 0a0b Alarm%3A+Position+error 800 true T false T false T S%C3%BCd T anna\\nrubbish\n"
                .replace(" T", " " + then)
            + "logbook=0 7 true 4096 Emergency "
            + then
            + " "
            + then
            + " "
            + never);

    online("");

    assertThat(client.value("E.Alarms.Alarm0.Retain")).isEqualTo(true);
    assertThat(client.value("E.Alarms.Alarm0.Comment")).isEqualTo(new LocalizedText(null, "Süd"));
    assertThat(
            client.call(
                "E.Alarms.Alarm0.Acknowledge",
                ByteString.of(new byte[] {10, 11}),
                LocalizedText.english("")))
        .containsExactly("Good");
    LogEntry.register(client.milo.getStaticDataTypeManager());
    LogEntry entry = (LogEntry) ((Object[]) client.value("E.Channel.Logbook.LogEntries"))[0];
    assertThat(List.of(entry.number(), entry.code(), entry.going()))
        .containsExactly(7L, 4096, Instant.parse("2026-03-01T12:00:00Z"));
    assertThat(log.with("is damaged")).hasSize(1);
  }

  @Test
  void whatFormatOneRemembersOfAnEthercatLineStillMeansTheSame() throws Exception {
    write(
        "data/encoders/E.properties",
        "format=1\ndevice=position 0: 236/512/7\nline=236/512\nunstored=restore scaling");
    write(
        "data/encoders/F.properties",
        "format=1\ndevice=position 1: 236/512/8\nline=236/512 236/512 2/1");
    write(
        "data/encoders/G.properties",
        "format=1\n"
            + "family=generic\n"
            + "described-entries=2105.01\\tLimits\\tLow\\tINT8\\tWRITE\\n"
            + "rubbish");
    wire.line.add(new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, 7));
    wire.line.add(new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, 9));
    wire.cable.pass(List.of(Datagram.writeAt(0, 0x0010, new byte[] {1, 0})));

    serve("name: E, position: 0", "name: F, position: 1", "name: G, position: 2");

    client.await("E.Counts", "Good");
    assertThat((String[]) client.value("E.Diagnoses")).hasSize(2);
    client.await("F.Counts", "Bad_ConfigurationError");
    client.await("G.Dictionary.2105.01", "Bad_NoCommunication");
  }

  @Test
  void whatFormatOneRemembersOfAProfinetEncoderStillMeansTheSame() throws Exception {
    write(
        "data/encoders/E.properties",
        """
        format=1
        profidrive-family=generic
        telegram=82
        parameters=P965 P979 P979.2
        stored-scale-02ed00000009=1000 of 64000 cw
        reference=serial number 9, 1000 of 64000 counts cw, shift 0, offset 0
        startup-record-02ed00000009=2e00000000000003e8000000000000fa000100000000000000000000000000
        """);
    serve("name: E, station: enc, timeout: 2s");
    client.await("E.Parameters.P979.2", "Bad_NoCommunication");
    client.await("E.Channel.NIST_A", "Bad_NoCommunication");

    wire.cell.add(new GenericStation("enc", 9));

    client.await("E.Counts", "Good");
    assertThat(client.value("E.Counts")).isEqualTo(ulong(36_250));
    assertThat((String[]) client.value("E.Diagnoses"))
        .singleElement()
        .asString()
        .startsWith("The scaling or P65005 is not stored");
  }

  @Test
  void theSerialNumberAndTheGatewaysAlarmsOfFormatOneStillMeanTheSame() throws Exception {
    write("data/encoders/E.properties", ENCODER + "serial-number=57%2F1");
    write(
        "data/encoders/Gateway.properties",
        "format=1\nalarms=HistoryLoss 0a0b Lost 600 true T false T false T seen T anna"
            .replace(" T", " 2026-03-01T12%3A00%3A00Z"));

    online("");

    assertThat(client.value("Gateway.Alarms.HistoryLoss.Retain")).isEqualTo(true);
    eventually(() -> assertThat(log.with("changed from 57/1 to 58000001")).hasSize(1));
  }

  @Test
  void theRevisionThatFormatOneRemembersChoosesFromTheDescription() throws Exception {
    write(
        "data/encoders/E.properties", "format=1\nfamily=generic\ndescribed-device=11259375 1032 1");

    serve("name: E, position: 0, " + Samples.key(directory, Samples.ESI));

    client.await("E.Dictionary.2103", "Bad_NoCommunication");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "7, 0"})
  void theReferenceUnderWhichFormatOnesDefaultsWaitedTellsOfAPowerCycle(int offset, int notices)
      throws Exception {
    write(
        "data/encoders/F.properties",
        "format=1\n"
            + "unstored=restore\n"
            + "before-defaults=406002, 65536 of 268435456 counts cw, shift 0, offset "
            + offset);
    wire.add(new GenericNode(2));
    eventually(() -> assertThat(wire.frames("702#00")).isNotEmpty());

    serve("name: F, node-id: 2, timeout: 2s");

    client.await("F.Counts", "Good");
    assertThat((String[]) client.value("F.Diagnoses")).hasSize(notices);
  }

  @Test
  void theModuleThatFormatOneRemembersChoosesFromTheDescription() throws Exception {
    write(
        "data/encoders/E.properties", "format=1\nprofidrive-family=generic\ndescribed-module=256");
    String gsdml = Files.readString(Samples.copy(directory, Samples.GSDML));
    String module = gsdml.substring(gsdml.indexOf("<ModuleItem "), gsdml.indexOf("</ModuleList>"));
    String other =
        module
            .replace("0x00000100", "0x00000200")
            .replace("\"encoder\"", "\"other\"")
            .replace("Index=\"256\"", "Index=\"300\"");

    serve(
        "name: E, station: enc, " + Samples.key(directory, Samples.GSDML, module, other + module));

    client.await("E.Parameters.R256.0", "Bad_NoCommunication");
  }

  @ParameterizedTest
  @CsvSource({
    "data/encoders/E.properties, format=2",
    "certs/format, encoder-ua-certs 2",
    "data/users, encoder-ua-users 2"
  })
  void aNewerFormatIsRefusedAndLeftAlone(String name, String content) throws Exception {
    Path file = write(name, content);
    assertThatThrownBy(() -> online(""))
        .isInstanceOf(StorageException.class)
        .hasMessageContaining("newer encoder-ua");
    assertThat(file).hasContent(content);
  }

  @Test
  void aDamagedKeyIsNotReplaced() throws Exception {
    Path file = write("certs/own/server.pem", "damaged");
    assertThatThrownBy(() -> online("")).hasMessageContaining("server.pem holds no certificate");
    assertThat(file).hasContent("damaged");
  }

  @Test
  void aDataDirectoryThatCannotBeMadeIsNamed() throws Exception {
    write("data", "a file");
    assertThatThrownBy(() -> online("")).hasMessageContaining("data is not a directory");
  }

  @Test
  void aThreadThatIsBeingStoppedStillWritesWhatItRemembers(@TempDir Path data) throws Exception {
    FileMemory memory = FileMemory.open(data, List.of());
    Thread.currentThread().interrupt();
    memory.remember("E", "reference", "new");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(FileMemory.open(data, List.of("E")).recall("E", "reference")).contains("new");
  }
}
