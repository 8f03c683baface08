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

/** Returns what to print. */
export async function runCommand(build: string, [command, ...args]: string[]): Promise<string> {
  if (command === "serve") return serveCommand(build, args);
  if (command === "export") return exportCommand(build, args);
  if (command === "--version") return packageJson.version;
  if (command === undefined || command === "--help" || command === "-h") return HELP;
  throw new FjvError(`Kommandot ”${command}” finns inte. Välj serve eller export, eller skriv fjv --help.`);
}
