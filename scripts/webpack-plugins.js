const path = require("node:path");
const ts = require("typescript");
const { Compilation, sources } = require("webpack");
const LicensePlugin = require("webpack-license-plugin");

const root = path.join(__dirname, "..");

/** Adds the files that `generate` returns, by name, to the build. */
function generatedFiles(generate) {
  const name = "generatedFiles";
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(name, (compilation) =>
      compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_REPORT }, () => {
        for (const [file, text] of Object.entries(generate()))
          compilation.emitAsset(file, new sources.RawSource(text));
      }),
    );
}

/** The library's .d.ts files. Checking the types is left to `npm run lint`. */
function typeDeclarations() {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const source = path.join(root, "src");
  const program = ts.createProgram([path.join(source, "index.ts")], {
    ...options,
    types: [],
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const files = {};
  program.emit(undefined, (file, text) => (files[path.join("types", path.relative(source, file))] = text));
  return files;
}

function notice({ name, version, license, author, repository, licenseText, noticeText }) {
  // A few packages name their licence without including it.
  const terms =
    licenseText ?? `By ${author ?? "its authors"}. Terms: https://spdx.org/licenses/${license}.html`;
  return [`${name} ${version} (${license})`, repository, terms, noticeText].filter(Boolean).join("\n\n");
}

/** Lists the bundled packages with their licences, and fails the build on a copyleft one. */
function licenceNotices() {
  return new LicensePlugin({
    outputFilename: "third-party.json",
    includeNoticeText: true,
    excludedPackageTest: (name) => name === "fjv",
    unacceptableLicenseTest: (licence) => /GPL/.test(licence),
    additionalFiles: {
      "THIRD-PARTY-NOTICES.txt": (packages) => packages.map(notice).join(`\n\n${"=".repeat(80)}\n\n`),
    },
  });
}

module.exports = { generatedFiles, licenceNotices, typeDeclarations };
