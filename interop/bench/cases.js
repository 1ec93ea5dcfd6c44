// Each case returns its figures by name.
import { spawn } from "node:child_process";
import { readFileSync, renameSync, readdirSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import opcua from "node-opcua";
import { freePort, scratch } from "../support/product.js";
import { addVeth, ip } from "../support/veth.js";
import { percentile } from "./probe.js";
import { launch, launchJava, measure, names, serve, simulate } from "./rig.js";
import { subscribe } from "./subscribers.js";
import { captureCycle, distinctPositions, lateness } from "./wire.js";

const VALUES = 64;
const ENCRYPTED = {
  securityMode: opcua.MessageSecurityMode.SignAndEncrypt,
  securityPolicy: opcua.SecurityPolicy.Basic256Sha256,
};

/** Runs work with what is started for it, and ends all of that, the last first. */
async function using(work) {
  const ends = [];
  try {
    return await work((started) => (ends.unshift(() => started.stop()), started));
  } finally {
    for (const end of ends) await end();
  }
}

function cable(near) {
  addVeth(near, `${near}-far`);
  return {
    near: `ethernet:${near}`,
    far: `ethernet:${near}-far`,
    stop: () => ip(`link delete ${near}`),
  };
}

async function baseline(started, port, options) {
  return using((keep) => {
    const nodeIds = names(VALUES).map((_, i) => `ns=${started.word};s=V${i}`);
    return measure({ ...keep(started), url: `opc.tcp://127.0.0.1:${port}`, nodeIds }, options);
  });
}

/** The first try leaves the client's certificate with the server, as a rejected one. */
async function admit(server) {
  await subscribe(server.url, [], ENCRYPTED).catch(() => {});
  const [rejected, trusted] = ["rejected", "trusted"].map((name) =>
    join(server.directory, "certs", name),
  );
  mkdirSync(trusted, { recursive: true });
  readdirSync(rejected).forEach((name) => renameSync(join(rejected, name), join(trusted, name)));
}

function ethercat({ count = VALUES, micros = 1000, history, encrypted, clients = 1 } = {}) {
  return using(async (keep) => {
    const { near, far } = keep(cable("line"));
    keep(await simulate("ethercat", far, "ac58", count, clients ? 600 : 0));
    const encoders = names(count).map((name, position) => ({ name, position }));
    const bus = { name: "line", type: "ethercat", link: near, cycle: `${micros}us`, encoders };
    const server = keep(await serve([bus], { history }));
    if (encrypted) await admit(server);
    const during = async (client) => {
      const frames = () => client.value("Buses.line.Samples");
      const endCapture = await captureCycle("line");
      const loop = await launchJava("TimerLoop", micros);
      const [framesBefore, began] = [await frames(), performance.now()];
      return async (inWindow) => {
        const allFramesPerSecond =
          (1000 * ((await frames()) - framesBefore)) / (performance.now() - began);
        const bare = JSON.parse(/\[.*\]/.exec(await loop.stop())[0]).filter(inWindow);
        const { sent, returned } = await endCapture();
        const p99 = (times) => 1000 * percentile(lateness(times, micros / 1000), 0.99);
        return {
          allFramesPerSecond,
          framesAtTheBus: returned.filter(inWindow).length,
          latenessP99Micros: p99(sent.filter(inWindow)),
          bareLoopP99Micros: p99(bare),
        };
      };
    };
    const options = {
      clients,
      ...(encrypted && ENCRYPTED),
      ...(count <= VALUES && clients && { during }),
    };
    return { startUpSeconds: server.startUp, ...(await measure(server, options)) };
  });
}

/** 31 PDOs of 8 bytes each 4 ms are 7750 frames a second, and a full bus of 1 Mbit/s has 7400 to 9000. */
function canopen() {
  return using(async (keep) => {
    const [near, far, log] = ["near", "far", "log"].map((name) => join(scratch(), name));
    const ends = [far, near].map((path) => `pty,raw,echo=0,link=${path}`);
    const relay = spawn("socat", ["-r", log, ...ends], { stdio: "ignore" });
    keep({ stop: () => relay.kill() });
    await sleep(500);
    keep(await simulate("canopen", `slcan:${far}`, "ac58", 31));
    const encoders = names(31).map((name, i) => ({ name, "node-id": i + 1, interval: "4ms" }));
    const bus = { name: "can", type: "canopen", link: `slcan:${near}`, encoders };
    const server = keep(await serve([bus]));
    const during = async (client) => {
      let [reads, failedReads, reading] = [0, 0, true];
      const reader = (async () => {
        for (; reading; reads++, await sleep(20)) {
          const { status } = await client.read(`E${reads % 31}.Dictionary.6501`);
          failedReads += status === "Good" ? 0 : 1;
        }
      })();
      return async (_, tally) => {
        reading = false;
        await reader;
        const samplesAtTheBus = distinctPositions(readFileSync(log, "latin1"), tally);
        const drops = await client.value("Buses.can.Drops");
        return { samplesAtTheBus, samplesAtTheClient: tally.total, drops, reads, failedReads };
      };
    };
    return measure(server, { during });
  });
}

function profinet() {
  return using(async (keep) => {
    const { near, far } = keep(cable("cell"));
    keep(await simulate("profinet", far, "ac58", 16));
    const encoders = names(16).map((name, i) => ({ name, station: `encoder-${i + 1}` }));
    const server = keep(
      await serve([{ name: "cell", type: "profinet", link: near, cycle: "8ms", encoders }]),
    );
    const during = (client) => async () => {
      const counts = names(16).map((name) => client.value(`${name}.Connection.Reconnects`));
      return { reconnects: (await Promise.all(counts)).reduce((sum, count) => sum + count) };
    };
    return measure(server, { during, seconds: Number(process.env.WINDOW ?? 600) });
  });
}

export const CASES = {
  async "baseline-node"() {
    const port = await freePort();
    const script = join(import.meta.dirname, "baseline-node.js");
    return baseline(await launch("node", script, port, VALUES, scratch()), port);
  },
  async "baseline-milo"() {
    const port = await freePort();
    return baseline(await launchJava("PollingServer", port, VALUES), port, { sampling: 1 });
  },
  ethercat: () => ethercat(),
  history: () => ethercat({ history: true }),
  encrypted: () => ethercat({ encrypted: true }),
  canopen,
  profinet,
  "encoders-64": () => ethercat({ micros: 10_000 }),
  "encoders-640": () => ethercat({ count: 640, micros: 10_000 }),
  "clients-1": () => ethercat({ count: 6, micros: 10_000 }),
  "clients-50": () => ethercat({ count: 6, micros: 10_000, clients: 50 }),
  idle: () => ethercat({ count: 6, micros: 10_000, clients: 0 }),
  "idle-1ms": () => ethercat({ count: 6, clients: 0 }),
  "cycle-250": () => ethercat({ count: 1, micros: 250 }),
  "cycle-125": () => ethercat({ count: 1, micros: 125 }),
};
