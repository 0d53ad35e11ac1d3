// Checks every Python file in the tree with ruff's default rules. It is ruff's WebAssembly build, so that npm is the only
// installer that the checks need.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ruff from "@astral-sh/ruff-wasm-nodejs";

const GENERATED = new Set([".git", ".venv", "artifacts", "bin", "node_modules", "obj", "out"]);

/**
 * @param {string} folder
 * @returns {string[]}
 */
function pythonFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() && !GENERATED.has(entry.name) ? pythonFiles(path) : path.endsWith(".py") ? [path] : [];
  });
}

const workspace = new ruff.Workspace({}, ruff.PositionEncoding.Utf16);
for (const path of pythonFiles(".")) {
  /** @type {import("@astral-sh/ruff-wasm-nodejs").Diagnostic[]} */
  const faults = workspace.check(readFileSync(path, "utf8"));
  for (const { start_location: start, code, message } of faults) {
    console.error(`${path}:${start.row}:${start.column}: ${code} ${message}`);
    process.exitCode = 1;
  }
}
