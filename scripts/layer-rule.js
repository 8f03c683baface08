// An ESLint rule. It resolves each import, since a folder's name alone (help, shared) can stand in two layers.
const path = require("node:path");

const SOURCE = path.join(__dirname, "../src");

/** A folder of src may import from the layers after its own, and not from its neighbours. */
const LAYERS = [
  ["hosts/excel", "hosts/browser", "cli"],
  ["hosts/shared", "help"],
  ["taskpane"],
  ["functions"],
  ["catalogue"],
  ["input"],
  ["engine"],
];

function placeOf(file) {
  const inSource = `${path.relative(SOURCE, file).split(path.sep).join("/")}/`;
  const folder = LAYERS.flat().find((name) => inSource.startsWith(`${name}/`));
  return { folder, depth: LAYERS.findIndex((folders) => folders.includes(folder)) };
}

function faultIn(file, imported) {
  const own = placeOf(file);
  if (imported.startsWith("@microsoft/office-js"))
    return "Office.js comes from Microsoft's CDN and is never bundled.";
  if (imported.startsWith("@univerjs/") && own.folder !== "hosts/browser")
    return "Only src/hosts/browser knows Univer.";
  if (!imported.startsWith(".") || !own.folder) return undefined;
  const other = placeOf(path.resolve(path.dirname(file), imported));
  return other.folder && other.folder !== own.folder && other.depth <= own.depth
    ? "Imports point down the layers."
    : undefined;
}

module.exports = {
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration"({ source }) {
      const message = typeof source?.value === "string" && faultIn(context.filename, source.value);
      if (message) context.report({ node: source, message });
    },
  }),
};
