// `run` against `simulate` over two ptys, with tshark as the judge of what passes between them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { connect, uint64 } from "./support/client.js";
import { needsTools } from "./support/needs.js";
import { eventually, scratch, serveBus, start } from "./support/product.js";
import { openPty, parseFrame } from "./support/serial.js";
import { decode, writeCapture } from "./support/tshark.js";

describe("our CAN traffic, as tshark reads it", needsTools("socat", "tshark"), () => {
  const directory = scratch();
  const capture = join(directory, "can.pcap");
  const commands = [];
  const ends = [];
  let simulator, server;

  const distinct = (...query) => [...new Set(decode(capture, ...query))].sort();
  const sdo = ["canopen.sdo.main_idx", "canopen.sdo.sub_idx", "canopen.sdo.data.bytes"];
  const downloadsTo = (node) =>
    decode(capture, `can.id == ${0x600 + node} && canopen.sdo.ccs == 1`, ...sdo, "canopen.sdo.n");

  before(async () => {
    const frames = [];
    ends.push(await openPty(join(directory, "near")), await openPty(join(directory, "far")));
    ends.forEach((end, side) => {
      end.onData((bytes) => ends[1 - side].write(bytes));
      end.onLine((line) => {
        const frame = parseFrame(line);
        if (frame) frames.push(frame);
        else if (side === 0) commands.push(line);
      });
    });
    const link = `slcan:${directory}/far`;
    const devices = ["--device", "ac58", "--count", "5", "--rpm", "0"];
    simulator = await start(["simulate", "canopen", "--link", link, ...devices]);
    server = await serveBus(
      directory,
      `
  - name: can0
    type: canopen
    link: slcan:${directory}/near
    encoders:
      - {name: Timer, node-id: 1, interval: 50ms, timeout: 4s}
      - {name: Change, node-id: 2, interval: 40ms, timeout: 4s, transmission: change}
      - {name: Sync, node-id: 3, interval: 50ms, timeout: 4s, transmission: sync}
      - {name: Request, node-id: 4, interval: 50ms, timeout: 4s, transmission: request}
      - {name: Absent, node-id: 9}
`,
    );
    const client = await connect(server.url, directory);
    try {
      for (const name of ["Timer", "Change", "Sync", "Request"]) {
        await client.until(`${name}.Counts`, 821_248);
      }
      await client.call("Timer.SetScaling", uint64(1000), uint64(4_096_000));
      await client.call("Timer.Preset", uint64(0x1234));
      await client.call("Timer.Store");
      const presetPdo = (frame) => frame.id === 0x181 && frame.data.readUInt32LE() === 0x1234;
      await eventually(() => assert.ok(frames.some(presetPdo)));
      await client.call("Timer.Restore");
      assert.equal(await client.write("Timer.Dictionary.6001", "UInt32", 9000), "BadOutOfRange");
      await client.untilStatus("Absent.Counts", "BadNoCommunication");
      await eventually(() => assert.ok(frames.some((frame) => frame.id === 0x709)));
    } finally {
      await client.close();
    }
    await server.stop();
    await eventually(() => assert.equal(commands.length, 6));
    writeCapture(capture, frames);
  });

  after(async () => {
    await server?.stop();
    await simulator?.stop();
    await Promise.all(ends.map((end) => end.unplug()));
  });

  test("opens the adapter at 800 kbit/s, and closes it at the end", () => {
    assert.deepEqual(commands, ["", "C", "V", "S7", "O", "C"]);
  });

  test("has no malformed frame", () => {
    assert.ok(decode(capture, "canopen", "frame.number").length > 300);
    assert.deepEqual(decode(capture, "_ws.malformed || _ws.expert", "frame.number"), []);
  });

  test("starts each configured node that answers, and broadcasts no NMT command", () => {
    assert.deepEqual(
      distinct("can.id == 0", "canopen.nmt_ctrl.cd", "canopen.nmt_ctrl.node_id"),
      ["0x01", "0x80"].flatMap((command) => [1, 2, 3, 4].map((node) => `${command} 0x0${node}`)),
    );
    assert.deepEqual(decode(capture, "can.id == 0x605 || can.id == 0x185", "can.id"), []);
  });

  test("writes what the manual's procedures need, in their order and with their sizes", () => {
    const communication = [
      "0x2005 0x00 02000000 3",
      "0x6200 0x00 32000000 2",
      "0x100c 0x00 e8030000 2",
      "0x100d 0x00 19000000 3",
    ];
    assert.deepEqual(downloadsTo(1), [
      ...communication,
      "0x6000 0x00 04000000 2",
      "0x6001 0x00 e8030000 0",
      "0x6002 0x00 00803e00 0",
      "0x6003 0x00 34120000 0",
      `0x1010 0x01 ${Buffer.from("save").toString("hex")} 0`,
      `0x1011 0x01 ${Buffer.from("load").toString("hex")} 0`,
      ...communication,
      "0x6001 0x00 28230000 0",
    ]);
  });

  test("sets each way of transmission", () => {
    assert.ok(downloadsTo(2).includes("0x1800 0x03 90010000 2"));
    assert.ok(downloadsTo(3).includes("0x1800 0x02 01000000 3"));
    assert.ok(downloadsTo(4).includes("0x1800 0x02 fd000000 3"));
    assert.deepEqual(distinct("can.id == 0x80", "canopen.function_code", "can.len"), [
      "0x00000001 0",
    ]);
  });

  test("asks by remote frame for guarding replies and for the one requested PDO", () => {
    assert.deepEqual(
      distinct("can.flags.rtr == 1", "can.id", "can.len"),
      [`${0x184} 8`, ...[1, 2, 3, 4, 9].map((node) => `${0x700 + node} 1`)].sort(),
    );
    const state = ["canopen.nmt_guard.toggle", "canopen.nmt_guard.state"];
    assert.ok(distinct("can.id == 0x702 && canopen", ...state).includes("0 0x05"));
  });

  test("carries the position first in each PDO", () => {
    assert.ok(distinct("can.id == 0x181", "canopen.pdo.data.bytes").includes("3412000000000000"));
    for (const id of [0x183, 0x184]) {
      assert.deepEqual(
        distinct(`can.id == ${id} && can.flags.rtr == 0`, "canopen.pdo.data.bytes"),
        ["00880c0000000000"],
      );
    }
  });

  test("reads the name in segments, and aborts what times out", () => {
    const segments = distinct("can.id == 0x581 && canopen.sdo.scs == 0", "canopen.sdo.data.bytes");
    assert.ok(segments.includes(Buffer.from("AC58CAN").toString("hex")));
    const abort = ["can.id", "canopen.sdo.main_idx", "canopen.sdo.abort_code"];
    assert.deepEqual(distinct("canopen.sdo.abort_code && canopen.sdo.main_idx != 0", ...abort), [
      `${0x581} 0x6001 0x06090031`,
      `${0x609} 0x1000 0x05040000`,
    ]);
  });
});
