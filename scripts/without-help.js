// A webpack loader for src/functions. Excel reads the functions' help from functions.json, so the script that it
// waits for need not carry it too.
const ts = require("typescript");

const HELP_KEYS = ["help", "details", "parameters", "examples"];
/** These make a parameter, which only the help uses. */
const PARAMETER_MAKERS = ["optional", "options"];

/** What to write in place of a node that holds only help. */
function replacementFor(node) {
  const { parent } = node;
  if (ts.isObjectLiteralExpression(parent)) {
    const hasHelp = parent.properties.some((property) => property.name?.getText() === "help");
    return hasHelp && HELP_KEYS.includes(node.name?.getText()) ? "...{}" : undefined;
  }
  return ts.isCallExpression(node) && PARAMETER_MAKERS.includes(node.expression.getText()) ? "{}" : undefined;
}

module.exports = function withoutHelp(source) {
  const edits = [];
  function visit(node) {
    // What runs when a function is called is left as it is.
    if (ts.isFunctionLike(node)) return;
    const text = replacementFor(node);
    if (text === undefined) ts.forEachChild(node, visit);
    else edits.push({ start: node.getStart(), end: node.end, text });
  }
  ts.forEachChild(ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest, true), visit);
  return edits.reduceRight(
    (edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end),
    source,
  );
};
