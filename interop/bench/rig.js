// Servers, simulators and baselines as processes, and one window of measurement on them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { plant } from "../support/client.js";
import { ROOT } from "../support/needs.js";
import { freePort, scratch, start } from "../support/product.js";
import { cpuSeconds, peakMegabytes, percentile } from "./probe.js";
import { subscribe } from "./subscribers.js";

/** Both compilers of Java need this long on two cores. */
const WARM_UP_S = Number(process.env.WARM_UP ?? 30);
export const WINDOW_S = Number(process.env.WINDOW ?? 20);

export const names = (count) => Array.from({ length: count }, (_, i) => `E${i}`);

export function simulate(bus, link, device, count, rpm = 600) {
  const words = ["--link", link, "--device", device, "--count", count, "--rpm", rpm];
  return start(["simulate", bus, ...words.map(String)]);
}

/** Serves buses, given as objects, and returns when all their encoders are online. */
export async function serve(buses, { history = false } = {}) {
  const directory = scratch();
  const configuration = {
    server: { port: await freePort() },
    security: { "allow-unencrypted": true, "anonymous-role": "observer" },
    history: { enabled: history },
    buses,
  };
  writeFileSync(join(directory, "plant.yaml"), JSON.stringify(configuration, null, 1));
  const began = performance.now();
  const server = await start(["run", "plant.yaml"], directory);
  const all = buses.flatMap((bus) => bus.encoders.map(({ name }) => name));
  while (!all.every((name) => server.log.includes(` ${name}: online`))) {
    if (performance.now() - began > 300_000) {
      await server.stop();
      throw new Error(`not all are online after five minutes:\n${server.log.slice(-2000)}`);
    }
    await sleep(100);
  }
  return Object.assign(server, {
    directory,
    startUp: (performance.now() - began) / 1000,
    nodeIds: all.map((name) => plant(`${name}.Counts`)),
  });
}

/** Starts a program that says "ready", and gives the word after that. */
export async function launch(command, ...words) {
  const child = spawn(command, words.map(String), { stdio: ["pipe", "pipe", "ignore"] });
  process.on("exit", () => child.kill());
  let said = "";
  child.stdout.on("data", (text) => (said += text));
  while (!/ready ?\S*\n/.test(said)) {
    if (child.exitCode !== null) throw new Error(`${command} has ended: ${said}`);
    await sleep(50);
  }
  const stop = async () => {
    const closed = once(child, "close");
    child.kill();
    await closed;
    return said;
  };
  return { pid: child.pid, word: /ready ?(\S*)/.exec(said)[1], stop };
}

export function launchJava(name, ...words) {
  const target = join(ROOT, "server/target");
  const path = `${target}/test-classes:${target}/encoder-ua.jar`;
  return launch("java", "-cp", path, `org.encoderua.server.bench.${name}`, ...words);
}

/**
 * Subscribes, lets all warm up, and measures for one window.
 *
 * `during` is called just before the window, and what it returns just after.
 */
export async function measure(
  server,
  { clients = 1, seconds = WINDOW_S, during, ...options } = {},
) {
  const subscribers = [];
  for (let i = 0; i < clients; i++) {
    subscribers.push(await subscribe(server.url, server.nodeIds, options));
  }
  await sleep(1000 * WARM_UP_S);
  const after = await during?.(subscribers[0]?.client);
  const [from, cpuBefore] = [Date.now(), cpuSeconds(server.pid)];
  subscribers.forEach(({ tally }) => Object.assign(tally, { from, to: from + 1000 * seconds }));
  await sleep(1000 * seconds);
  const cores = ((cpuSeconds(server.pid) - cpuBefore) * 1000) / (Date.now() - from);
  await sleep(2000);
  const inWindow = (time) => time >= from && time < from + 1000 * seconds;
  const tallies = subscribers.map(({ tally }) => tally);
  const more = await after?.(inWindow, tallies[0]);
  const values = tallies.reduce((sum, tally) => sum + tally.total, 0);
  await Promise.all(subscribers.map(({ client }) => client.close()));
  return {
    cores,
    megabytes: peakMegabytes(server.pid),
    ...(clients > 0 && {
      valuesPerSecond: values / seconds,
      microsPerValue: (1e6 * cores * seconds) / values,
      fewestOfOneItem: Math.min(...tallies.flatMap((tally) => tally.distinct)),
      notGood: tallies.reduce((sum, tally) => sum + tally.bad, 0),
      ageP99Millis: percentile(
        tallies.flatMap((tally) => tally.ages),
        0.99,
      ),
    }),
    ...more,
  };
}
