const path = require("node:path");
const { compileFunction } = require("node:vm");
const { buildSync } = require("esbuild");

/** Compiles and runs src/help, so that the build can write files from the function declarations. */
function loadReference() {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(__dirname, "../src/help/index.ts")],
    bundle: true,
    // The Markdown packages are ES modules, which `require` cannot load on every Node 20.
    external: ["react", "react-dom"],
    platform: "node",
    write: false,
  });
  const reference = {};
  compileFunction(outputFiles[0].text, ["module", "require"])(reference, require);
  return reference.exports;
}

module.exports = { loadReference };
