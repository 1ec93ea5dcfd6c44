// What a user is told when an interface cannot be opened.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { before, describe, test } from "node:test";
import { needsTools } from "../support/needs.js";
import { LAUNCHER } from "../support/product.js";
import { addVeth, ip } from "../support/veth.js";

function complaint(name, { prefix = [], env = {} } = {}) {
  const simulate = ["simulate", "ethercat", "--device", "ac58", "--link", `ethernet:${name}`];
  const [command, ...words] = [...prefix, LAUNCHER, ...simulate];
  const options = { encoding: "utf8", timeout: 60_000, env: { ...process.env, ...env } };
  const { status, stderr } = spawnSync(command, words, options);
  assert.equal(status, 1, stderr);
  assert.doesNotMatch(stderr, /\tat |Exception/);
  return stderr;
}

describe("an interface that cannot be opened", needsTools("ip", "setpriv"), () => {
  before(() => addVeth("spare0", "spare1"));

  test("without the right to raw sockets", () => {
    const prefix = ["setpriv", "--bounding-set=-net_raw", "--inh-caps=-net_raw"];
    assert.match(complaint("spare0", { prefix }), /no right .* `sudo setpriv .*=\+net_raw`/);
  });

  test("without libpcap", () => {
    const env = { JAVA_OPTS: "-Dorg.pcap4j.core.pcapLibName=absent" };
    assert.match(complaint("spare0", { env }), /`sudo apt install libpcap0.8`/);
  });

  test("with a wrong name", () => {
    assert.match(complaint("eth77"), /there is no interface eth77; use one of .*spare0/);
  });

  test("that is no Ethernet", () => {
    assert.match(complaint("any"), /any is no Ethernet interface/);
  });

  test("that is down", () => {
    ip("link set spare1 down");
    assert.match(complaint("spare1"), /run `sudo ip link set spare1 up`/);
  });
});
