// `webpack --env only=library,addin --env out=FOLDER` builds some of the targets, or builds elsewhere.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const { BannerPlugin } = require("webpack");
const { loadReference } = require("./scripts/reference");
const { generatedFiles, licenceNotices, typeDeclarations } = require("./scripts/webpack-plugins");

const SYNTAX = "es2022";

const typescript = { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: SYNTAX } };
const css = { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] };

const readText = (file) => readFileSync(path.join(__dirname, file), "utf8");

const common = {
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", "..."] },
  performance: false,
  stats: "errors-warnings",
};

function forNode({ entry, output, plugins }) {
  return {
    ...common,
    target: "node20",
    entry,
    output: { ...output, asyncChunks: false, clean: true, compareBeforeEmit: false },
    module: { rules: [typescript] },
    optimization: { minimize: false },
    plugins: [...plugins, licenceNotices()],
  };
}

function forBrowser({ entry, page, output, generate }) {
  return {
    ...common,
    target: ["web", SYNTAX],
    entry,
    output: {
      filename: "[name].js",
      chunkFilename: "[name].[contenthash:8].js",
      clean: true,
      compareBeforeEmit: false,
      ...output,
    },
    module: { rules: [typescript, css] },
    // webpack's own minifier breaks React and Univer.
    optimization: { minimizer: [new EsbuildPlugin({ target: SYNTAX, css: true, legalComments: "none" })] },
    plugins: [
      // The hash keeps Office from running a cached script under a newer page.
      new HtmlPlugin({ template: page, filename: path.basename(page), hash: true, minify: false }),
      new CssPlugin({ chunkFilename: "[name].[contenthash:8].css" }),
      new CopyPlugin({
        patterns: [
          { from: "assets", to: "assets" },
          { from: "docs/images", to: "images" },
          "src/help/help.css",
          // The minifier would give it newer syntax.
          { from: "src/hosts/shared/start-watch.js", info: { minimized: true } },
        ],
      }),
      generatedFiles(() => generate(loadReference())),
      licenceNotices(),
    ],
  };
}

const TARGETS = {
  addin: (out) =>
    forBrowser({
      entry: { functions: "./src/hosts/excel/main.ts" },
      page: "src/hosts/excel/taskpane.html",
      output: { path: out, clean: { keep: /^(library|cli|sandbox)\b/ } },
      generate: ({ functionsJson, helpFiles }) => ({
        "functions.json": functionsJson(),
        ...helpFiles(readText),
      }),
    }),
  sandbox: (out) =>
    forBrowser({
      entry: { sandbox: "./src/hosts/browser/main.ts" },
      page: "src/hosts/browser/index.html",
      output: { path: path.join(out, "sandbox") },
      generate: ({ helpFiles }) => helpFiles(readText),
    }),
  library: (out) =>
    forNode({
      entry: "./src/index.ts",
      // Node finds the names in static exports, so one file serves both `import` and `require`.
      output: { path: path.join(out, "library"), filename: "index.js", library: { type: "commonjs-static" } },
      plugins: [generatedFiles(typeDeclarations)],
    }),
  cli: (out) =>
    forNode({
      entry: "./src/cli/main.ts",
      output: { path: path.join(out, "cli"), filename: "fjv.js" },
      plugins: [
        new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true }),
        new CopyPlugin({ patterns: ["manifest.xml"] }),
      ],
    }),
};

/** Installs a certificate that the system trusts, so it is used only to sideload into Excel. */
async function sideloadServer() {
  const options = await require("office-addin-dev-certs").getHttpsServerOptions();
  return {
    host: "localhost",
    port: new URL(loadReference().DEVELOPMENT_URL).port,
    server: { type: "https", options },
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    client: false,
    hot: false,
  };
}

/** The build deletes what it finds in its folder. */
function refuseOthersFiles(folder) {
  const isEmpty = !existsSync(folder) || readdirSync(folder).length === 0;
  const isBuild = [".", ...Object.keys(TARGETS)].some((part) =>
    existsSync(path.join(folder, part, "third-party.json")),
  );
  if (!isEmpty && !isBuild)
    throw new Error(`${folder} holds other files than a build. Choose an empty folder.`);
}

module.exports = async ({ only = Object.keys(TARGETS).join(), out = "dist", WEBPACK_SERVE } = {}) => {
  const folder = path.resolve(__dirname, out);
  if (out !== "dist") refuseOthersFiles(folder);
  if (WEBPACK_SERVE) return { ...TARGETS.addin(folder), devServer: await sideloadServer() };
  return only.split(",").map((name) => {
    if (!Object.hasOwn(TARGETS, name))
      throw new Error(`There is no target "${name}". Choose from ${Object.keys(TARGETS).join(", ")}.`);
    return { name, ...TARGETS[name](folder) };
  });
};
