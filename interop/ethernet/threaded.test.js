// The way in which frames are read on all systems but 64-bit Linux.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { connect, uint64 } from "../support/client.js";
import { needsTools } from "../support/needs.js";
import { scratch, serveBus, start } from "../support/product.js";
import { addVeth, ip } from "../support/veth.js";

// JNA takes this for the truth.
process.env.JAVA_OPTS += " -Dsun.arch.data.model=32";

const threadsOf = ({ pid }) =>
  readdirSync(`/proc/${pid}/task`).map((id) =>
    readFileSync(`/proc/${pid}/task/${id}/comm`, "utf8"),
  );

test("a link that is read by a thread serves a line and heals", needsTools("ip"), async (t) => {
  const directory = scratch();
  addVeth("slow0", "slow1");
  const link = ["--link", "ethernet:slow1"];
  const simulator = await start([
    "simulate",
    "ethercat",
    ...link,
    "--device",
    "ac58",
    "--rpm",
    "0",
  ]);
  t.after(() => simulator.stop());
  const server = await serveBus(
    directory,
    ` [{name: line1, type: ethercat, link: "ethernet:slow0", cycle: 10ms,
        encoders: [{name: E, position: 0, timeout: 2s}]}]`,
  );
  t.after(() => server.stop());
  const client = await connect(server.url, directory);
  try {
    await client.until("E.Connection.State", 1);
    assert.equal(threadsOf(server).filter((name) => name.startsWith("pcap-")).length, 1);
    assert.deepEqual(await client.call("E.Preset", uint64(77)), ["Good", false]);
    await client.until("E.Counts", 77);

    ip("link set slow0 down");
    await client.untilStatus("E.Counts", "BadNoCommunication");
    ip("link set slow0 up");
    await client.until("E.Counts", 77);
  } finally {
    await client.close();
  }
});
