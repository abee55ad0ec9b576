// Run the Python on standard input in Pyodide. The first argument is Pyodide's folder.
// The others are folders, which Python finds at /mnt/0, /mnt/1 and so on.

import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [indexURL, ...folders] = process.argv.slice(2);
const pyodide = await loadPyodide({ indexURL, env: { PYTHONHASHSEED: "0" } });
folders.forEach((folder, index) => {
  pyodide.mountNodeFS(`/mnt/${index}`, folder);
});
try {
  pyodide.runPython(readFileSync(0, "utf8"));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
