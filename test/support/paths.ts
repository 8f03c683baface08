import path from "node:path";

export const ROOT = path.join(__dirname, "../..");

/** The build under test. */
export const DIST = path.resolve(ROOT, process.env.FJV_DIST ?? "dist");
