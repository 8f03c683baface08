// A webpack loader for src/functions. Excel reads the functions' help from functions.json, so the script that it
// waits for need not carry it too.
const ts = require("typescript");

const EMPTY_VALUES = { help: '""', details: "[]", parameters: "[]", examples: "[]" };
/** These make a parameter, and take its help last. */
const PARAMETER_MAKERS = ["optional", "options"];

/** What to write in place of a node that holds only help. */
function replacementFor(node) {
  const { parent } = node;
  if (ts.isObjectLiteralExpression(parent)) {
    const name = node.name?.getText();
    const hasHelp = parent.properties.some((property) => property.name?.getText() === "help");
    return hasHelp && Object.hasOwn(EMPTY_VALUES, name) ? `${name}: ${EMPTY_VALUES[name]}` : undefined;
  }
  const makesParameter =
    ts.isCallExpression(parent) && PARAMETER_MAKERS.includes(parent.expression.getText());
  return makesParameter && node === parent.arguments.at(-1) ? '""' : undefined;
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
