// Rewrites the committed files that follow the function declarations, the vocabulary and the package's version.
const { readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { version } = require("../package.json");
const { loadReference } = require("./reference");

const { markdownReference, markdownVocabulary, withVersion } = loadReference();
const manifest = path.join(__dirname, "../manifest.xml");

writeFileSync(path.join(__dirname, "../docs/funktioner.md"), markdownReference());
writeFileSync(path.join(__dirname, "../docs/vocabulary.md"), markdownVocabulary());
writeFileSync(manifest, withVersion(readFileSync(manifest, "utf8"), version));
