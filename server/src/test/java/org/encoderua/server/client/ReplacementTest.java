package org.encoderua.server.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;
import static org.encoderua.server.rig.Eventually.eventually;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.encoderua.server.description.Samples;
import org.encoderua.server.rig.Cli;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.Events;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.GenericNode;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.EncoderSlave;
import org.encoderua.simulator.ethercat.GenericSlave;
import org.encoderua.simulator.profinet.Ac58Station;
import org.encoderua.simulator.profinet.GenericStation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An encoder is set up, backed up and replaced, and its successor is brought to the same. */
class ReplacementTest extends ClientRig {
  private static final NodeId REPLACED = new NodeId(3, "ReplacementEventType");

  private static List<String> parameters(String backup) {
    return backup.substring(backup.indexOf("parameters:")).lines().toList();
  }

  private void assertEqualsBackup(Path file) throws IOException {
    assertThat(parameters(command("", "backup", "E").ok()))
        .isEqualTo(parameters(Files.readString(file)));
  }

  private Path setUpAc58() throws Exception {
    online("");
    client.call("E.SetScaling", ulong(1000), ulong(64_000));
    write("Dictionary.6000", ushort(5));
    write("Dictionary.2001", -500);
    write("Dictionary.2000.01", uint(0x8000_0000L + 60_000));
    client.call("E.Preset", ulong(77));
    return backup();
  }

  private Ac58Node replace() {
    wire.bus.remove(node);
    Ac58Node successor = wire.add(new Ac58Node(1, 4711));
    awaitDevice("4711");
    return successor;
  }

  @Test
  void anAc58OnCanopen() throws Exception {
    Path file = setUpAc58();
    assertThat(Files.readString(file))
        .containsPattern("\"6000\": 5 +# OperatingParameters: Counterclockwise, Scaling")
        .doesNotContain("\"6003\"", "\"6200\"", "\"2005\"", "\"1");
    Object serial = client.value("E.SerialNumber");
    Events events = new Events(client, NodeIds.Server);
    Ac58Node successor = replace();
    events.await("EventType", REPLACED, "3:OldValue", serial, "3:NewValue", "4711");

    wire.forget();
    assertThat(command("", "apply", "E", file, "--dry-run").ok())
        .containsPattern("6001 +8192 +1000 +CountsPerRevolution");
    assertThat(command("n\n", "apply", "E", file).status()).isEqualTo(1);
    assertThat(wire.writesTo(1)).isEmpty();

    assertThat(apply(file).ok()).contains("MUST BE PRESET AGAIN", "stored nothing");
    assertThat(wire.writesTo(1)).containsExactly("6000", "6001", "6002", "2000", "2001");
    assertThat(successor.peek(0x6002, 0)).isEqualTo(64_000);
    assertThat(successor.eepromWrites()).isZero();
    assertEqualsBackup(file);
    events.await("OldValue", uint(8192), "NewValue", uint(1000), "Status", true);
    assertThat((String[]) client.value("E.Diagnoses"))
        .anyMatch(text -> text.contains("Preset again"));

    wire.forget();
    JsonObject again = JsonParser.parseString(apply(file, "--json").ok()).getAsJsonObject();
    assertThat(again.toString())
        .isEqualTo(
            "{\"encoder\":\"E\",\"differences\":[],\"written\":false,\"presetNeeded\":true}");
    assertThat(wire.writesTo(1)).isEmpty();
    assertThat(events.with("EventType", REPLACED)).hasSize(1);
  }

  @Test
  void aReplacementIsNoticedAcrossARestart() throws Exception {
    online("");
    server.close();
    online("");
    assertThat(log.with("serial number has changed")).isEmpty();
    server.close();
    wire.bus.remove(node);
    wire.add(new Ac58Node(1, 4711));
    online("");
    assertThat(log.with("serial number has changed"))
        .singleElement()
        .asString()
        .contains("to 4711");
  }

  @Test
  void aChangeThatLeavesTheScalingKeepsThePreset() throws Exception {
    Path file = setUpAc58();
    write("Dictionary.2000.01", uint(0));
    assertThat(apply(file).ok()).contains("written").doesNotContain("PRESET AGAIN");
    assertThat(client.value("E.Counts")).isEqualTo(ulong(77));
  }

  @Test
  void aRefusalHalfwayPutsEverythingBack() throws Exception {
    online("");
    client.call("E.Preset", ulong(77));
    Path file = backup();
    Path other = Files.copy(file, directory.resolve("other.yaml"));
    edit(edit(other, "\"6000\": 0", "\"6000\": 1"), "\"2000.04\": 0", "\"2000.04\": 9");
    node.refuseWrites(0x2000, 4, 0x0609_0030);
    Events events = new Events(client, NodeIds.Server);

    Cli failed = apply(other);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("2000.04", "06090030", "every parameter is as it was");
    assertEqualsBackup(file);
    assertThat(client.value("E.Counts")).isEqualTo(ulong(77));
    events.await("OldValue", ushort(0), "NewValue", ushort(1), "Status", false);
  }

  @Test
  void aWriteThatIsNotKeptIsNoSuccess() throws Exception {
    Path file = setUpAc58();
    Ac58Node successor = replace();
    successor.ignoreWrites(0x2001, 0);
    assertThat(apply(file).err()).contains("2001 should be -500, but reads 0");
    assertThat(successor.peek(0x6001, 0)).isEqualTo(8192);
  }

  @Test
  void whatTheConfigurationFixesIsNotWrittenOtherwise() throws Exception {
    online("parameters: {'2001': 3}");
    Path file = edit(edit(backup(), "\"2001\": 3", "\"2001\": 4"), "\"6000\": 0", "\"6000\": 1");
    wire.forget();
    assertThat(apply(file).err()).contains("the configuration fixes 2001 at 3");
    assertThat(wire.writesTo(1)).isEmpty();
  }

  @Test
  void aFaultyFileChangesNothing() throws Exception {
    Path file = setUpAc58();
    String text = Files.readString(file);
    replace();
    wire.forget();
    Map<String, String> faults =
        Map.of(
            text.substring(0, text.indexOf("64000") + 2),
            "may be cut off",
            text.replace("backup 1", "backup 2"),
            "newer encoder-ua",
            "buses: []",
            "is this a file from",
            text.replace("\"6000\": 5", "\"6000\": 65541"),
            ":13: parameters.6000: \"65541\" will not do",
            text.replace("\"2001\"", "\"6003\""),
            "6003: is no setting of E",
            text.replace("\"2001\"", "\"6001\""),
            "is also on line 14",
            text.replace("\"8192\"", "\"4096\""),
            "resolution \"8192\" where the backup has \"4096\"");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Cli refused = apply(Files.writeString(directory.resolve("bad.yaml"), fault.getKey()));
      assertThat(refused.err()).contains(fault.getValue());
      assertThat(refused.status()).isPositive();
    }
    assertThat(command("", "backup", "E", file).err()).contains("never replaces");
    assertThat(file).hasContent(text);
    assertThat(wire.writesTo(1)).isEmpty();
    apply(edit(file, "\"8192\"", "\"4096\""), "--other-model").ok();
  }

  @Test
  void theMethodTakesOnlySettingsAndOnlyValuesThatFit() throws Exception {
    online("");
    wire.forget();
    for (Object pairs :
        List.of(
            Client.pairs("6003", uint(5)),
            Client.pairs("1010.01", uint(0x6576_6173)),
            Client.pairs("6001", 1000.5),
            Client.pairs("6001", -1),
            Client.pairs("6001", "1000"),
            Client.pairs("2001", 1, "2001", 2))) {
      assertThat(client.call("E.WriteParameters", pairs)).containsExactly("Bad_InvalidArgument");
    }
    assertThat(wire.writesTo(1)).isEmpty();
    assertThat(client.call("E.WriteParameters", Client.pairs("2001", 5.0)))
        .containsExactly("Good", true);
  }

  @Test
  void aVendorsEntryMayHaveMovedThePosition() throws Exception {
    GenericNode generic = wire.add(new GenericNode(2));
    serve("name: E, node-id: 2, timeout: 3s, " + Samples.key(directory, Samples.EDS));
    client.await("E.Counts", "Good");
    Path file = edit(backup(), "\"2200\": \\d+", "\"2200\": 1702257011");
    assertThat(apply(file).err()).contains("spells \"save\"");
    edit(edit(file, ".*\"2200\".*", ""), "\"2201\": 0", "\"2201\": 700");
    assertThat(apply(file).ok()).contains("MUST BE PRESET AGAIN");
    assertThat(generic.peek(0x2201, 0)).isEqualTo(700);
    assertThat((String[]) client.value("E.Diagnoses"))
        .anyMatch(text -> text.contains("write to 2201"));
  }

  @Test
  void aVendorsRecordIsAppliedToo() throws Exception {
    wire.cell.add(new GenericStation("enc", 7)).setIp("192.0.2.10", "255.255.255.0");
    serve("name: E, station: enc, timeout: 3s, " + Samples.key(directory, Samples.GSDML));
    awaitDevice("7");
    Path file = edit(backup(), "\"R256.0\": 10", "\"R256.0\": 20");
    assertThat(apply(file).ok()).contains("MUST BE PRESET AGAIN");
    assertEqualsBackup(file);
  }

  @Test
  void aSlaveThatDescribesItselfHasItsTextsAndFlagsApplied() throws Exception {
    onEthercat(new GenericSlave(1));
    Path file = edit(backup(), "\"2102\": true", "\"2102\": off");
    edit(edit(file, "\"2104\": \"\\d+", "\"2104\": \"Tür #1"), "\"2101\": -5", "\"2101\": -6");
    apply(file).ok();
    assertThat(client.value("E.Dictionary.2104")).isEqualTo("Tür #1");
    assertThat(client.value("E.Dictionary.2102")).isEqualTo(false);

    // A text that is refused takes the numbers back with it.
    edit(edit(file, "Tür #1", "x".repeat(1000)), "\"2101\": -6", "\"2101\": -7");
    assertThat(apply(file).err()).contains("2104", "every parameter is as it was");
    assertThat(client.value("E.Dictionary.2101")).isEqualTo((byte) -6);
    assertThat(client.value("E.Dictionary.2104")).isEqualTo("Tür #1");
  }

  @Test
  void aSecondTryStillSaysThatThePresetIsGone() throws Exception {
    Path file = edit(setUpAc58(), "\"6000\": 5", "\"6000\": 4");
    node.loseNextWriteReply(0x6000, 0);
    assertThat(apply(file).err()).contains("Bad_UnknownResponse");
    eventually(() -> assertThat(client.value("E.Connection.Reconnects")).isEqualTo(ulong(1)));
    assertThat(apply(file).ok()).contains("every value", "MUST BE PRESET AGAIN");
  }

  @Test
  void aBitThatActsOnlyAfterARestartIsToldOfUntilThen() throws Exception {
    Ac58Slave slave = new Ac58Slave(1);
    onEthercat(slave);
    Cli applied = apply(edit(backup(), "\"6000\": 0", "\"6000\": 0x1004"));
    assertThat(applied.err()).contains("Store, power-cycle the encoder, and only then preset");
    command("", "store", "E", "-y").ok();
    slave.setPowered(false);
    slave.setPowered(true);
    eventually(
        () ->
            assertThat((String[]) client.value("E.Diagnoses"))
                .singleElement()
                .asString()
                .contains("Preset again"));
    eventually(() -> assertThat(client.status("E.Counts")).isEqualTo("Good"));
    command("", "preset", "E", "5", "-y").ok();
    eventually(() -> assertThat((String[]) client.value("E.Diagnoses")).isEmpty());
  }

  @Test
  void aPresetThatIsStoredByItselfDoesNotStandForTheStore() throws Exception {
    Eax580Slave slave = new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, 1);
    onEthercat(slave);
    apply(edit(backup(), "\"2005\": 0", "\"2005\": 9")).ok();
    command("", "preset", "E", 5, "--store", "-y").ok();
    slave.setPowered(false);
    slave.setPowered(true);
    eventually(() -> assertThat(client.value("E.Connection.Reconnects")).isEqualTo(ulong(1)));
    assertThat(client.value("E.Dictionary.2005")).isEqualTo(uint(9));

    command("", "restore", "E", "-y").ok();
    Cli undone = command("", "preset", "E", 5, "--store", "-y");
    assertThat(undone.status()).isEqualTo(1);
    assertThat(undone.err()).contains("a restore waits");
  }

  @Test
  void anAbsentDeviceGivesNoBackup() throws Exception {
    online("");
    node.setPowered(false);
    assertThat(command("", "backup", "E", directory.resolve("E.yaml")).status()).isEqualTo(1);
    assertThat(directory.resolve("E.yaml")).doesNotExist();
  }

  private void onEthercat(EncoderSlave slave) throws Exception {
    wire.line.add(slave);
    serve("name: E, position: 0, timeout: 3s");
    awaitDevice("1");
  }

  @Test
  void anAc58OnEthercatWhichTakesMostOnlyInPreOp() throws Exception {
    onEthercat(new Ac58Slave(1));
    client.call("E.SetScaling", ulong(1024), ulong(4096));
    write("Dictionary.2000.02", uint(0x4000_0000L + 9));
    write("Dictionary.2120.03", (byte) 70);
    Path file = backup();
    assertThat(Files.readString(file)).doesNotContain("\"4400", "\"1C13");
    Ac58Slave successor = new Ac58Slave(2);
    wire.line.rewire(List.of(successor));
    awaitDevice("2");
    apply(file).ok();
    assertEqualsBackup(file);
    assertThat(successor.peek(0x2120, 3)).isEqualTo(70);
    assertThat(client.value("E.Counts")).isEqualTo(ulong(256));
  }

  @Test
  void aBaumerWithItsGearAndBackAgain() throws Exception {
    onEthercat(new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, 1));
    Path plain = Files.move(backup(), directory.resolve("plain.yaml"));
    client.call("E.SetScaling", ulong(1000), ulong(10_000));
    write("Dictionary.2001.02", uint(75));
    write("Dictionary.2001.03", uint(10));
    write("Dictionary.2001.01", ushort(1));
    write("Dictionary.2002.02", ubyte(3));
    Object counts = client.value("E.Counts");
    Path geared = backup();
    wire.line.rewire(List.of(new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, 2)));
    awaitDevice("2");
    apply(geared).ok();
    assertEqualsBackup(geared);
    assertThat(client.value("E.Counts")).isEqualTo(counts);
    apply(plain).ok();
    assertEqualsBackup(plain);
  }

  private Ac58Station onProfinet(long serial, String keys) throws Exception {
    Ac58Station station = new Ac58Station("enc", serial);
    station.setIp("192.0.2.10", "255.255.255.0");

    wire.cell.add(station);
    if (server == null) {
      serve("name: E, station: enc, timeout: 3s, " + keys);
    }
    eventually(() -> assertThat(station.inDataExchange()).isTrue());
    awaitDevice(Long.toString(serial));
    return station;
  }

  @ParameterizedTest
  @ValueSource(strings = {"telegram: 84", "telegram: 83, settings-by: record"})
  void anAc58OnProfinet(String keys) throws Exception {
    Ac58Station first = onProfinet(1, keys);
    Path plain = Files.move(backup(), directory.resolve("plain.yaml"));
    assertThat(client.call("E.SetScaling", ulong(1000), ulong(64_000))).containsExactly("Good");
    write("Parameters.P60001", ushort(3));
    write("Parameters.P60000", 1500.5f);
    write("Parameters.P101.0", ubyte(13));
    write("Parameters.P65005", uint(0x21));
    Object counts = client.value("E.Counts");
    Path file = backup();
    assertThat(Files.readString(file)).contains("\"P60000\": 1500.5", "\"P65005\": 1 ");

    first.setPowered(false);
    Ac58Station successor = onProfinet(2, keys);
    assertThat(apply(file).ok()).contains("MUST BE PRESET AGAIN");
    assertEqualsBackup(file);
    assertThat(client.value("E.Counts")).isEqualTo(counts);
    assertThat(successor.nonVolatileWrites()).isZero();
    apply(plain).ok();
    assertEqualsBackup(plain);
  }

  @Test
  void aRefusalOnProfinetPutsEverythingBack() throws Exception {
    onProfinet(1, "");
    client.call("E.Preset", ulong(77));
    Path file = backup();
    Path other = Files.copy(file, directory.resolve("other.yaml"));
    edit(edit(other, "\"P101\": \\d+", "\"P101\": 3361"), "\"P65005\": 1", "\"P65005\": 3");
    assertThat(apply(other).err()).contains("P65005");
    assertEqualsBackup(file);
    assertThat(client.value("E.Counts")).isEqualTo(ulong(77));

    assertThat(apply(edit(other, "\"P65005\": 3", "\"P65005\": 33")).err()).contains("protection");
    assertThat(apply(edit(file, "\"P65006\": \\d+", "\"P65006\": 100")).err())
        .contains("scaling off");
  }
}
