const path = require("node:path");
const { compileFunction } = require("node:vm");
const { buildSync } = require("esbuild");

/** Compiles and runs a file in src, and gives its exports. */
function loadSource(file) {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(__dirname, "../src", file)],
    bundle: true,
    // The Markdown packages are ES modules, which `require` cannot load on every Node 20.
    external: ["react", "react-dom"],
    platform: "node",
    write: false,
  });
  const compiled = {};
  compileFunction(outputFiles[0].text, ["module", "require"])(compiled, require);
  return compiled.exports;
}

/** Lets the build write files from the function declarations. */
const loadReference = () => loadSource("help/index.ts");

module.exports = { loadReference, loadSource };
