import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import packageJson from "../../package.json";
import { FjvError } from "../engine/error";
import { DEVELOPMENT_URL, withVersion } from "../help/deployment";
import { readAddress } from "./address";
import { readArguments } from "./arguments";
import { requireBuilt } from "./built-files";

const HELP = `Användning: fjv export --url https://VÄRD/SÖKVÄG MAPP

Skriver tilläggets filer och en manifest.xml för adressen till MAPP. Lägg mappens innehåll på
adressen och ladda upp manifest.xml i administrationscentret för Microsoft 365.

  --url ADRESS  Där filerna ska ligga. Excel kräver https.`;

const MANIFEST = "manifest.xml";
const OTHER_TARGETS = ["cli", "library", "sandbox"];

const read = (...parts: string[]): string => readFileSync(path.join(...parts), "utf8");
const idOf = (manifest: string): string | undefined => /<Id>(.*)<\/Id>/.exec(manifest)?.[1];
const movedTo = (address: string, text: string): string => text.split(DEVELOPMENT_URL).join(address);

function refuseToOverwrite(folder: string, files: readonly string[], manifest: string): void {
  const existing = [MANIFEST, ...files].filter((file) => existsSync(path.join(folder, file)));
  const isEarlierExport = existing.includes(MANIFEST) && idOf(read(folder, MANIFEST)) === idOf(manifest);
  if (existing.length > 0 && !isEarlierExport)
    throw new FjvError(
      `${folder} innehåller redan ${existing[0]}, som skulle skrivas över. Välj en tom mapp.`,
    );
}

function writeAddIn(build: string, address: string, folder: string): void {
  const files = readdirSync(build).filter((file) => !OTHER_TARGETS.includes(file));
  const manifest = withVersion(read(build, "cli", MANIFEST), packageJson.version);
  refuseToOverwrite(folder, files, manifest);
  mkdirSync(folder, { recursive: true });
  for (const file of files) cpSync(path.join(build, file), path.join(folder, file), { recursive: true });
  writeFileSync(path.join(folder, "functions.json"), movedTo(address, read(build, "functions.json")));
  writeFileSync(path.join(folder, MANIFEST), movedTo(address.replaceAll("&", "&amp;"), manifest));
}

function readFolder(positionals: readonly string[], build: string): string {
  const [given] = positionals;
  if (!given || positionals.length > 1)
    throw new FjvError("Ange en enda mapp att skriva till. Sätt citattecken runt ett namn med mellanslag.");
  const folder = path.resolve(given);
  if (`${folder}${path.sep}`.startsWith(`${build}${path.sep}`) || folder === path.dirname(build))
    throw new FjvError(`${folder} hör till FJV:s egna filer. Välj en annan mapp.`);
  return folder;
}

export function exportCommand(build: string, args: string[]): string {
  const { wantsHelp, value, positionals } = readArguments(args, "url");
  if (wantsHelp) return HELP;
  const address = readAddress(value);
  const folder = readFolder(positionals, build);
  requireBuilt(path.join(build, "taskpane.html"));
  try {
    writeAddIn(build, address, folder);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new FjvError(
      `Det gick inte att skriva till ${folder} (${code}). Välj en mapp som du får skriva i.`,
    );
  }
  return `Tillägget ligger i ${folder}.
1. Lägg mappens innehåll på ${address}
2. Låt servern skicka rubriken Access-Control-Allow-Origin: * för functions.json.
3. Ladda upp ${MANIFEST} under Integrerade appar i administrationscentret för Microsoft 365.`;
}
