// `run` against a CANopen stack that we did not write, behind a pty.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { connect, uint64 } from "./support/client.js";
import { foreignEncoder } from "./support/foreign-encoder.js";
import { needsTools } from "./support/needs.js";
import { eventually, scratch, serveBus } from "./support/product.js";
import { openPty } from "./support/serial.js";

describe("npm's canopen device", needsTools("socat"), () => {
  const directory = scratch();
  const device = join(directory, "ttyCAN");
  let encoder, pty, server, client;

  async function plugIn() {
    pty = await openPty(device);
    encoder.attach(pty);
  }

  before(async () => {
    encoder = foreignEncoder(42);
    encoder.turnTo(1024, 0);
    server = await serveBus(
      directory,
      `
  - name: can0
    type: canopen
    link: slcan:${device}
    bitrate: 250000
    encoders:
      - {name: Hoist, node-id: 42, unit: mm, per-revolution: 250, timeout: 2s}
`,
    );
    client = await connect(server.url, directory);
  });

  after(async () => {
    await client?.close();
    await server?.stop();
    await pty?.unplug();
    encoder?.device.stop();
  });

  test("is awaited, with one line in the log, while its adapter is missing", async () => {
    await client.untilStatus("Hoist.Counts", "BadNoCommunication");
    const lines = server.log.split("\n").filter((line) => line.includes("WARN"));
    assert.equal(lines.length, 1, server.log);
    assert.match(lines[0], /cannot open .*ttyCAN: no such device; plug the adapter in/);
  });

  test("is found to be a generic encoder, with the objects that it has", async () => {
    await plugIn();
    await client.until("Hoist.Counts", 1024);
    assert.equal(await client.value("Hoist.Channel.Position"), 62.5);
    assert.equal(await client.value("Hoist.Model"), "A foreign encoder");
    assert.equal(await client.value("Hoist.SerialNumber"), "4711");
    assert.equal(await client.value("Hoist.Dictionary.6502"), 256);
    assert.equal(await client.value("Hoist.Dictionary.1017"), 500);
    assert.equal((await client.read("Hoist.Dictionary.6008")).status, "BadNodeIdUnknown");
  });

  test("has its PDO read by its own mapping", async () => {
    let pdos = 0;
    encoder.device.on("message", ({ id }) => (pdos += id === 0x180 + 42));
    encoder.turnTo(70_000, -2048);
    await eventually(() => assert.ok(pdos > 20));
    await client.until("Hoist.Counts", 70_000);
    await client.until("Hoist.Channel.Velocity", -125);
    encoder.turnTo(8192, 0);
    await client.until("Hoist.Counts", 8192);
  });

  test("is scaled, preset and stored", async () => {
    assert.deepEqual(await client.call("Hoist.SetScaling", uint64(1000), uint64(256_000)), [
      "Good",
    ]);
    assert.equal(await client.value("Hoist.Counts"), 2000);
    assert.deepEqual(await client.call("Hoist.Preset", uint64(100)), ["Good", false]);
    assert.equal(await client.value("Hoist.Channel.Position"), 25);
    assert.deepEqual(await client.call("Hoist.Store"), ["Good"]);
    assert.equal(encoder.stores, 1);
    assert.deepEqual(await client.call("Hoist.Restore"), ["BadNotSupported"]);
  });

  test("turns Bad with its position error", async () => {
    encoder.setPositionError(true);
    await client.untilStatus("Hoist.Counts", "BadSensorFailure");
    await eventually(() => assert.match(server.log, /emergency 0x1000 \(generic error\)/));
    encoder.setPositionError(false);
    await client.until("Hoist.Counts", 100);
  });

  test("is served on through garbage, which is counted", async () => {
    pty.write("hello\r\x00\xff\rt1AA6\rt1AA600zz00000000\r");
    await client.until("Buses.can0.Drops", 4);
    assert.equal(await client.value("Hoist.Counts"), 100);
  });

  test("comes back with its preset when the adapter is plugged in again", async () => {
    await pty.unplug();
    await client.untilStatus("Hoist.Counts", "BadNoCommunication");
    await plugIn();
    await client.until("Hoist.Counts", 100);
    assert.equal(await client.value("Buses.can0.Reconnects"), 1);
  });

  test("is started again after a reset that it does not announce", async () => {
    const before = await client.value("Hoist.Connection.Reconnects");
    encoder.device.stop();
    encoder.device.start();
    await client.until("Hoist.Connection.Reconnects", before + 1);
    await client.until("Hoist.Counts", 100);
  });
});

describe("npm's canopen devices on SYNC, on change and with 64 bits", needsTools("socat"), () => {
  const directory = scratch();
  const encoders = {};
  const sent = new Map();
  let pty, server, client;

  before(async () => {
    Object.assign(encoders, {
      sync: foreignEncoder(1),
      change: foreignEncoder(2),
      wide: foreignEncoder(3),
    });
    const position = encoders.wide.add(0x6008, "Position 64", "UNSIGNED64", 0n);
    const preset = encoders.wide.add(0x6009, "Preset 64", "UNSIGNED64", 0n, true);
    preset.on("update", () => (position.raw = preset.raw));
    encoders.wide.device.eds.getEntry(0x6501).value = 2 ** 28;

    pty = await openPty(join(directory, "ttyCAN"));
    for (const encoder of Object.values(encoders)) {
      encoder.attach(pty);
      encoder.device.on("message", ({ id }) => sent.set(id, (sent.get(id) ?? 0) + 1));
    }
    server = await serveBus(
      directory,
      `
  - name: can0
    type: canopen
    link: slcan:${directory}/ttyCAN
    bitrate: 500000
    encoders:
      - {name: Sync, node-id: 1, transmission: sync, timeout: 4s}
      - {name: Change, node-id: 2, transmission: change, timeout: 60s}
      - {name: Wide, node-id: 3, interval: 100ms, timeout: 4s}
`,
    );
    client = await connect(server.url, directory);
  });

  after(async () => {
    await client?.close();
    await server?.stop();
    await pty?.unplug();
    Object.values(encoders).forEach((encoder) => encoder.device.stop());
  });

  test("answers our SYNC", async () => {
    encoders.sync.turnTo(5000, 0);
    await eventually(() => assert.ok(sent.get(0x181) > 20));
    await client.until("Sync.Counts", 5000);
    assert.equal(await client.value("Sync.Dictionary.1800.02"), 1);
  });

  test("is silent until its shaft moves", async () => {
    await client.until("Change.Counts", 0);
    assert.equal(sent.get(0x182), undefined);
    encoders.change.turnTo(6000, 0);
    await client.until("Change.Counts", 6000);
    assert.ok(sent.get(0x182) > 0);
  });

  test("takes a preset beyond 32 bits, in segments both ways", async () => {
    await client.until("Wide.Counts", 0);
    assert.deepEqual(await client.call("Wide.Preset", uint64(0x5_0403_0201)), ["Good", false]);
    assert.equal(encoders.wide.device.getRaw(0x6009).toString("hex"), "0102030405000000");
    assert.equal(await client.value("Wide.Counts"), 0x5_0403_0201);
  });
});
