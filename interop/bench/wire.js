// What was on a bus: an EtherCAT line's cyclic frames, and an SLCAN adapter's positions.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratch } from "../support/product.js";

const [LRD, LRW] = [10, 12];
const HEAD_BYTES = 32;

/** Returns what ends the capture, and gives the times in ms of the frames sent and returned. */
export async function captureCycle(name) {
  const file = join(scratch(), "cycle.pcap");
  const filter = `ether proto 0x88a4 and (ether[16] = ${LRD} or ether[16] = ${LRW})`;
  const words = ["-q", "-P", "-s", HEAD_BYTES, "-i", name, "-f", filter, "-w", file];
  const child = spawn("dumpcap", words.map(String), { stdio: "ignore" });
  process.on("exit", () => child.kill());
  await sleep(1000);
  return async () => {
    await sleep(500);
    child.kill();
    await once(child, "close");
    return timesIn(readFileSync(file));
  };
}

function timesIn(pcap) {
  const perMillisecond = pcap.readUInt32LE(0) === 0xa1b23c4d ? 1e6 : 1e3;
  const times = { sent: [], returned: [] };
  for (let at = 24; at + 16 <= pcap.length; at += 16 + pcap.readUInt32LE(at + 8)) {
    const time = 1000 * pcap.readUInt32LE(at) + pcap.readUInt32LE(at + 4) / perMillisecond;
    // The first slave sets this bit of the source address.
    times[pcap[at + 16 + 6] & 2 ? "returned" : "sent"].push(time);
  }
  return times;
}

/** How much longer than the period each gap is. The bare loop is measured in the same way. */
export const lateness = (times, period) =>
  times.slice(1).map((time, i) => Math.max(0, time - times[i] - period));

/** Those in the first PDOs of nodes 1 and up, from the least to the greatest that a client got. */
export function distinctPositions(lines, { least, greatest }) {
  const seen = least.map(() => new Set());
  for (const [, id, data] of lines.matchAll(/t(1[89][0-9A-F])8([0-9A-F]{8})/gi)) {
    const [node, position] = [parseInt(id, 16) - 0x181, Buffer.from(data, "hex").readUInt32LE()];
    if (position >= least[node] && position <= greatest[node]) seen[node].add(position);
  }
  return seen.reduce((sum, positions) => sum + positions.size, 0);
}
