import path from "node:path";
import packageJson from "../../package.json";
import { FjvError } from "../engine/error";
import { exportCommand } from "./export";
import { serveCommand } from "./serve";

const HELP = `FJV räknar på fjärrvärmekostnader i Excel.

Användning:
  fjv serve [--port PORT]       Prova FJV i webbläsaren, utan Excel.
  fjv export --url ADRESS MAPP  Skriv ut tillägget för en webbserver.
  fjv --version                 Visa versionen.

Båda kommandona tar --lists FIL med egna prislistor.
Skriv --help efter ett kommando för att läsa mer om det.`;

/** The command's own script lies in a folder of the build. */
const BUILD = path.join(__dirname, "..");

/** Returns what to print. */
async function main([command, ...args]: string[]): Promise<string> {
  if (command === "serve") return serveCommand(BUILD, args);
  if (command === "export") return exportCommand(BUILD, args);
  if (command === "--version") return packageJson.version;
  if (command === undefined || command === "--help" || command === "-h") return HELP;
  throw new FjvError(`Kommandot ”${command}” finns inte. Välj serve eller export, eller skriv fjv --help.`);
}

main(process.argv.slice(2)).then(console.log, (error: unknown) => {
  console.error(error instanceof FjvError ? error.reason : error);
  process.exitCode = 1;
});
