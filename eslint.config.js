const js = require("@eslint/js");
const { defineConfig } = require("eslint/config");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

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
const OFFICE_GLOBALS = ["Office", "OfficeExtension", "OfficeRuntime", "Excel", "CustomFunctions"];

function importRules(folder, depth) {
  const forbidden = LAYERS.slice(0, depth + 1)
    .flat()
    .filter((other) => other !== folder);
  // One host reaches another without naming their common folder.
  const paths = folder.startsWith("hosts/")
    ? forbidden.map((other) => other.replace("hosts/", ""))
    : forbidden;
  const patterns = [
    { regex: `^(\\.\\./)+(${paths.join("|")})(/|$)`, message: "Imports point down the layers." },
    { regex: "^@microsoft/office-js", message: "Office.js comes from Microsoft's CDN and is never bundled." },
    ...(folder === "hosts/browser"
      ? []
      : [{ regex: "^@univerjs/", message: "Only src/hosts/browser knows Univer." }]),
  ];
  const office = OFFICE_GLOBALS.map((name) => ({ name, message: "Only src/hosts/excel knows Office.js." }));
  return {
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": folder === "hosts/excel" ? "off" : ["error", ...office],
      // The rule above does not see import().
      "no-restricted-syntax": [
        "error",
        ...patterns.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002F")}/]`,
          message,
        })),
      ],
    },
  };
}

module.exports = defineConfig(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  LAYERS.flatMap((folders, depth) => folders.map((folder) => importRules(folder, depth))),
);
