// An ESLint rule. It resolves each import, since a folder's name alone (help, shared) can stand in two layers.
const path = require("node:path");

const SOURCE = path.join(__dirname, "../src");

/** A folder of src may import from the layers after its own, and not from its neighbours. */
const LAYERS = [
  ["hosts/excel", "hosts/browser", "cli"],
  ["hosts/shared", "help"],
  ["taskpane"],
  ["jobs"],
  ["functions"],
  ["catalogue"],
  ["input"],
  ["engine"],
];

/** The same within the pane, which leaves no room for a cycle. Every other folder is a job's, and stands at `*`. */
const PANE_LAYERS = ["shell", "*", "buildings", "capacity", "ui"];
const INTERFACE_PACKAGES = /^(react|react-dom|@fluentui|chart\.js)\b/;

function placeOf(file) {
  const inSource = `${path.relative(SOURCE, file).split(path.sep).join("/")}/`;
  const folder = LAYERS.flat().find((name) => inSource.startsWith(`${name}/`));
  const paneFolder = folder === "taskpane" ? inSource.split("/")[1] : undefined;
  return {
    folder,
    depth: LAYERS.findIndex((folders) => folders.includes(folder)),
    paneFolder,
    paneDepth: PANE_LAYERS.indexOf(PANE_LAYERS.includes(paneFolder) ? paneFolder : "*"),
  };
}

function packageFault(own, imported) {
  if (imported.startsWith("@microsoft/office-js"))
    return "Office.js comes from Microsoft's CDN and is never bundled.";
  if (imported.startsWith("@univerjs/") && own.folder !== "hosts/browser")
    return "Only src/hosts/browser knows Univer.";
  const isBelowPane = own.depth > LAYERS.findIndex(([folder]) => folder === "taskpane");
  return isBelowPane && INTERFACE_PACKAGES.test(imported)
    ? "Nothing below the pane knows React or draws."
    : undefined;
}

function folderFault(own, other, isTypeOnly) {
  if (!other.folder) return undefined;
  if (other.folder !== own.folder && other.depth <= own.depth) return "Imports point down the layers.";
  if (!own.paneFolder || own.paneFolder === other.paneFolder) return undefined;
  if (other.paneFolder)
    return other.paneDepth <= own.paneDepth ? "Imports point down the pane's folders." : undefined;
  const takesValue = own.paneFolder !== "ui" && other.folder !== "jobs" && !isTypeOnly;
  return takesValue ? "A view takes its values from jobs and ui." : undefined;
}

function faultIn(file, imported, isTypeOnly) {
  const own = placeOf(file);
  if (!imported.startsWith(".")) return packageFault(own, imported);
  return own.folder && folderFault(own, placeOf(path.resolve(path.dirname(file), imported)), isTypeOnly);
}

module.exports = {
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration"({
      source,
      importKind,
      exportKind,
    }) {
      const isTypeOnly = (importKind ?? exportKind) === "type";
      const message =
        typeof source?.value === "string" && faultIn(context.filename, source.value, isTypeOnly);
      if (message) context.report({ node: source, message });
    },
  }),
};
