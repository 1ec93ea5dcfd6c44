// `run` against `simulate` over a veth pair: node-opcua is the client, and tshark reads the wire.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { connect, uint64 } from "../support/client.js";
import { needsTools } from "../support/needs.js";
import { eventually, run, scratch, serveBus, start } from "../support/product.js";
import { datagrams, decode } from "../support/tshark.js";
import { addVeth, ip, record } from "../support/veth.js";

// The shafts stand at 100.25 turns. Each encoder is tried before those in front of it.
const ENCODERS = [
  { name: "Other", position: 6, unset: 410_624, stored: false, restored: [false, true] },
  { name: "Eam", position: 5, unset: 1_642_496, stored: true, restored: [false, true] },
  { name: "Fine", position: 4, unset: 26_279_936, stored: true, restored: [false, true] },
  { name: "Eal", position: 3, unset: 821_248, stored: true, restored: [false, true] },
  { name: "Ac58", position: 2, unset: 13_139_968, stored: false, restored: [true, false] },
];

const LONG_TEXT = Array.from({ length: 40 }, (_, i) => `${100 + i};`).join("");

describe("a mixed EtherCAT line", needsTools("ip", "tshark", "dumpcap"), () => {
  const directory = scratch();
  const capture = join(directory, "line.pcapng");
  const firmware = ["firmware", "--link", "ethernet:near", "--position", "2"];
  const image = join(directory, "BUSHOOD.nxf");
  let simulator, server, client, stopRecording;

  const allGood = async () => {
    for (const { name } of ENCODERS) {
      await client.untilStatus(`${name}.Counts`, "Good");
      await client.until(`${name}.Connection.State`, 1);
    }
  };

  async function powerCycle({ name, position }) {
    await simulator.say(`${position} off`);
    await client.untilStatus(`${name}.Counts`, "BadNoCommunication");
    await simulator.say(`${position} on`);
    await allGood();
  }

  before(async () => {
    addVeth("near", "far");
    stopRecording = await record("near", capture);
    const devices = "coupler,terminal,ac58,eal580,eal580-st18,eam580,generic";
    const options = ["--device", devices, "--rpm", "0", "--interactive"];
    simulator = await start(["simulate", "ethercat", "--link", "ethernet:far", ...options]);
    writeFileSync(image, Buffer.alloc(3000, 7));
    server = await serveBus(
      directory,
      `
  - name: line1
    type: ethercat
    link: ethernet:near
    cycle: 10ms
    encoders:
      - {name: Ac58, position: 2, timeout: 4s}
      - {name: Eal, position: 3, timeout: 4s, sync: dc}
      - {name: Fine, position: 4, timeout: 4s, sync: sm3, pdo: 1A01}
      - {name: Eam, position: 5, timeout: 4s}
      - {name: Other, position: 6, timeout: 4s}
`,
    );
    client = await connect(server.url, directory);
    await allGood();
  });

  after(async () => {
    await client?.close();
    await server?.stop();
    await simulator?.stop();
    await stopRecording?.();
  });

  for (const encoder of ENCODERS) {
    const { name, unset, stored, restored } = encoder;

    test(`${name} is preset, stored and restored`, async () => {
      await client.until(`${name}.Counts`, unset);
      assert.equal(await client.value(`${name}.Channel.Position`), 100.25 * 360);

      assert.deepEqual(await client.call(`${name}.Preset`, uint64(4242)), ["Good", stored]);
      assert.equal(await client.value(`${name}.Counts`), 4242);
      assert.deepEqual(await client.call(`${name}.Store`), ["Good"]);
      await powerCycle(encoder);
      assert.equal(await client.value(`${name}.Counts`), 4242);

      assert.deepEqual(await client.call(`${name}.Restore`), ["Good", ...restored]);
      await allGood();
      assert.equal(await client.value(`${name}.Counts`), restored[0] ? unset : 4242);
      await powerCycle(encoder);
      assert.equal(await client.value(`${name}.Counts`), restored[1] ? unset : 4242);
    });
  }

  test("under DC, samples are dated by their latch", async () => {
    await simulator.say("3 rpm 600");
    await client.until("Eal.Channel.Velocity", 600);
    const seen = await client.watch("Eal.Channel.Position");
    await eventually(() => assert.ok(seen.length > 50));

    // 3.6 degrees a millisecond, and node-opcua's dates are whole milliseconds.
    const [first, ...rest] = seen;
    for (const { value, time } of rest) {
      assert.ok(Math.abs((value - first.value) / 3.6 - (time - first.time)) < 2);
    }
  });

  test("a generic encoder's own entries have their types", async () => {
    assert.equal(await client.write("Other.Dictionary.2101", "SByte", -5), "Good");
    assert.equal(await client.write("Other.Dictionary.2102", "Boolean", true), "Good");
    assert.equal(await client.write("Other.Dictionary.2104", "String", LONG_TEXT), "Good");

    assert.equal(await client.value("Other.Dictionary.2101"), -5);
    assert.equal(await client.value("Other.Dictionary.2102"), true);
    assert.equal(await client.value("Other.Dictionary.2104"), LONG_TEXT);
  });

  test("a sensor's failure and a pulled cable spare the others", async () => {
    await simulator.say("5 fail");
    await client.untilStatus("Eam.Counts", "BadSensorFailure");
    await simulator.say("6 unplug");
    await client.untilStatus("Buses.line1.Slaves.6.State", "BadNoCommunication");
    await client.until("Buses.line1.Slaves.5.Port1.Link", false);
    assert.match(await client.value("Other.Connection.LastError"), /position 6/);
    assert.equal((await client.read("Fine.Counts")).status, "Good");

    await simulator.say("5 mend");
    await simulator.say("6 plug");
    await allGood();
    assert.equal(await client.value("Buses.line1.Slaves.1.State"), "INIT");
  });

  test("a second master gives way to the server", async () => {
    const reconnects = await client.value("Ac58.Connection.Reconnects");

    const refused = run([...firmware, "--yes", image]);

    assert.equal(refused.status, 1);
    assert.match(refused.stderr, /another master is active on ethernet:near/);
    assert.equal(await client.value("Ac58.Connection.Reconnects"), reconnects);
  });

  test("an interface that goes down and up again heals", async () => {
    await stopRecording();
    ip("link set near down");
    await client.untilStatus("Ac58.Counts", "BadNoCommunication");
    await eventually(() => assert.match(server.log, /near (is down|has failed)/));
    ip("link set near up");
    await allGood();
  });

  test("firmware is written only when the user agrees, and shows its progress", async () => {
    await client.close();
    client = undefined;
    assert.equal(await server.stop(), 0);
    assert.doesNotMatch(server.log, /ERROR/);
    const stop = await record("near", join(directory, "foe.pcapng"));

    const declined = run([...firmware, image], "n\n");
    const done = run([...firmware, image], "y\n");
    await stop();

    assert.equal(declined.status, 1);
    assert.equal(done.status, 0, done.stderr);
    assert.match(done.stdout, /found "ACURO.* at position 2\n[^]* 50 % [^]*100 % {2}3000 bytes/);
    const foe = (opcode, field) =>
      decode(
        join(directory, "foe.pcapng"),
        `ecat.cnt == 1 && ecat_mailbox.foe_opmode == ${opcode}`,
        `ecat_mailbox.${field}`,
      );
    assert.deepEqual(foe(2, "foe_filename"), ["BUSHOOD.nxf"]);
    assert.equal(new Set(foe(3, "foe_packetno")).size, Math.ceil(3000 / 116));
  });

  describe("as tshark reads it", () => {
    let writes;

    /** The distinct values of some fields, over the datagrams that have the first of them. */
    const distinct = (list, ...fields) =>
      [
        ...new Set(
          list
            .filter((each) => fields[0] in each)
            .map((each) => fields.map((field) => each[field]).join(" ")),
        ),
      ].sort();

    // A slave gets a new station address each time it comes.
    function writesTo(position) {
      const given = writes.filter((each) => Number(each.cmd) === 2);
      const own = given.filter((each) => (Number(each.adp) + position) % 0x10000 === 0);
      const stations = distinct(own, "reg.physaddr");
      assert.notDeepEqual(stations, []);
      return writes.filter((each) => Number(each.cmd) === 5 && stations.includes(each.adp));
    }

    const downloads = (position) =>
      distinct(
        writesTo(position).filter((each) => "coe.sdoccsid" in each),
        ...["coe.sdoidx", "coe.sdosub", "coe.sdodata"],
      );

    before(() => {
      // On their way out, where no slave has marked the sender's address yet.
      writes = datagrams(capture, "eth.src.lg == 0 && ecat.cmd in {2, 5, 8}");
    });

    test("no frame is malformed, and none has an LRW", () => {
      assert.ok(decode(capture, "ecat.cmd == 10", "frame.number").length > 500);
      assert.deepEqual(decode(capture, "_ws.malformed || ecat.cmd == 12", "frame.number"), []);
    });

    test("the SDO writes are the intended ones", () => {
      const commands = ["0x1010 0x01 0x65766173", "0x1011 0x01 0x64616f6c"];
      const assign = (pdo) => ["0x1c13 0x00 0x00", "0x1c13 0x00 0x01", `0x1c13 0x01 ${pdo}`];
      const preset = "0x6003 0x00 0x00001092";

      assert.deepEqual(downloads(2), [
        ...commands,
        ...assign("0x1a02"),
        "0x1c33 0x02 0x00989680",
        "0x2002 0x03 0x0334",
        preset,
      ]);
      assert.deepEqual(downloads(4), [
        ...commands,
        ...assign("0x1a01"),
        "0x1c33 0x01 0x0001",
        "0x2201 0x00 0x00989680",
        preset,
      ]);
    });

    test("so are sync managers, FMMU and Sync0", () => {
      const all = writesTo(3);
      const managers = all.filter((each) => each["syncman.enable"] === "1");
      const fmmus = all.filter((each) => each["fmmu.activate0"] === "1");

      assert.deepEqual(
        distinct(managers, "ado", "syncman.len", "syncman.opmode", "syncman.access"),
        [
          "0x0800 0x0100 0x0002 0x0001",
          "0x0808 0x0100 0x0002 0x0000",
          "0x0818 0x0014 0x0000 0x0000",
        ],
      );
      assert.deepEqual(
        distinct(fmmus, "fmmu.llen", "fmmu.lstartbit", "fmmu.lendbit", "fmmu.type"),
        ["0x0014 0x00 0x07 0x01"],
      );
      assert.deepEqual(distinct(all, "reg.dc.cyctime0"), ["0x00989680"]);
      assert.deepEqual(distinct(all, "reg.dc.activation.gen_sync0"), ["0", "1"]);
    });

    test("states are asked of encoders only", () => {
      const asked = (list) => distinct(list, "reg.alctrl.ctrl");

      assert.deepEqual(asked(writesTo(5)), ["0x0001", "0x0002", "0x0004", "0x0008"]);
      assert.deepEqual(asked([...writesTo(0), ...writesTo(1)]), []);
      assert.deepEqual(asked(writes.filter((each) => Number(each.cmd) !== 5)), []);
    });

    test("the segments of a download add up to its text", () => {
      const parts = writesTo(6).filter((each) => "coe.sdolength" in each || "coe.sdoccsds" in each);
      const hex = parts.map((each) => each["coe.dsoldata"].replaceAll(":", "")).join("");
      const unused = Number(parts.at(-1)["coe.sdoccsds.size"]);

      assert.equal(Number(parts[0]["coe.sdolength"]), LONG_TEXT.length);
      assert.equal(Buffer.from(hex.slice(0, hex.length - 2 * unused), "hex").toString(), LONG_TEXT);
      assert.deepEqual(
        parts.slice(1).map((each) => each["coe.sdoccsds.toggle"] + each["coe.sdoccsds.lastseg"]),
        ["00", "10", "01"],
      );
    });

    test("SDO Information and emergencies pass", () => {
      assert.deepEqual(distinct(writesTo(6), "coe.sdoinfoopcode"), ["1", "3", "5"]);
      assert.notDeepEqual(decode(capture, "ecat_mailbox.coe.type == 1", "frame.number"), []);
    });
  });
});
