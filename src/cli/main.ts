import path from "node:path";
import { FjvError } from "../engine/error";
import { runCommand } from "./commands";

/** The command's own script lies in a folder of the build. */
const BUILD = path.join(__dirname, "..");

runCommand(BUILD, process.argv.slice(2)).then(console.log, (error: unknown) => {
  console.error(error instanceof FjvError ? error.reason : error);
  process.exitCode = 1;
});
