// Jest runs TypeScript through the same compiler as the build. Types are checked by `npm run lint`.
const { transformSync } = require("esbuild");

module.exports = {
  process(source, sourcefile) {
    const loader = sourcefile.endsWith(".tsx") ? "tsx" : "ts";
    const options = { format: "cjs", target: "node20", jsx: "automatic", sourcemap: "inline" };
    return transformSync(source, { ...options, loader, sourcefile, supported: { "dynamic-import": false } });
  },
};
