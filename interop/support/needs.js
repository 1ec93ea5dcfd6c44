// What a test needs from the machine. Without it the test is skipped, except in CI, where it fails.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const NODESETS = fileURLToPath(new URL("../../../shared/data/nodesets", import.meta.url));

/** Options for describe() or test(). */
export function needsTools(...tools) {
  const missing = tools.filter(
    (tool) => spawnSync("sh", ["-c", `command -v ${tool}`]).status !== 0,
  );
  if (missing.length > 0 && process.env.CI === "true") {
    throw new Error(`CI needs ${missing.join(" and ")}`);
  }
  return { skip: missing.length > 0 && `needs ${missing.join(" and ")}` };
}

export function needsNodeSets() {
  return { skip: !existsSync(NODESETS) && "needs the official NodeSets in ../shared/data" };
}
