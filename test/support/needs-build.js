const { readFileSync } = require("node:fs");

/** True for a test file that opens a browser or reads dist/. */
module.exports = (file) => /support\/(browser|excel|sandbox)"|\bDIST\b/.test(readFileSync(file, "utf8"));
