import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import packageJson from "../../package.json";
import { FjvError } from "../engine/error";
import { DEVELOPMENT_URL, withVersion } from "../help/deployment";
import { readAddress } from "./address";
import { readArguments } from "./arguments";
import { requireBuilt } from "./built-files";
import { NO_LISTS, readListFile, type ListFile } from "./list-file";
import { pageWithLists, refuseChangedLists } from "./published-lists";

const HELP = `Användning: fjv export --url https://VÄRD/SÖKVÄG [--lists FIL] [--replace-lists] MAPP

Skriver tilläggets filer och en manifest.xml för adressen till MAPP. Lägg mappens innehåll på
adressen och ladda upp manifest.xml i administrationscentret för Microsoft 365.

  --url ADRESS     Där filerna ska ligga. Excel kräver https.
  --lists FIL      Egna prislistor, som då fungerar som de inbyggda. En CSV- eller xlsx-fil med
                   prislistetabeller under varandra, var och en med rubrikrad och raden Id.
  --replace-lists  Tillåt att listor som redan ligger i MAPP får andra priser eller tas bort.`;

const MANIFEST = "manifest.xml";
const PAGE = "taskpane.html";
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

function writeAddIn(build: string, address: string, folder: string, { tables }: ListFile): void {
  const files = readdirSync(build).filter((file) => !OTHER_TARGETS.includes(file));
  const manifest = withVersion(read(build, "cli", MANIFEST), packageJson.version);
  refuseToOverwrite(folder, files, manifest);
  mkdirSync(folder, { recursive: true });
  // The page goes last and whole, so that it is never there without its lists.
  for (const file of files.filter((name) => name !== PAGE))
    cpSync(path.join(build, file), path.join(folder, file), { recursive: true });
  writeFileSync(path.join(folder, "functions.json"), movedTo(address, read(build, "functions.json")));
  writeFileSync(path.join(folder, MANIFEST), movedTo(address.replaceAll("&", "&amp;"), manifest));
  writeFileSync(path.join(folder, PAGE), pageWithLists(read(build, PAGE), tables));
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

export async function exportCommand(build: string, args: string[]): Promise<string> {
  const { values, positionals } = readArguments(args, ["url", "lists"], ["replace-lists"]);
  if (values.help) return HELP;
  const address = readAddress(values.url);
  const folder = readFolder(positionals, build);
  requireBuilt(path.join(build, PAGE));
  const own = values.lists ? await readListFile(values.lists) : NO_LISTS;
  try {
    if (!values["replace-lists"] && existsSync(path.join(folder, PAGE)))
      refuseChangedLists(read(folder, PAGE), own.lists);
    writeAddIn(build, address, folder, own);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new FjvError(
      `Det gick inte att skriva till ${folder} (${code}). Välj en mapp som du får skriva i.`,
    );
  }
  return `${[`Tillägget ligger i ${folder}.`, ...own.notes].join("\n")}
1. Lägg mappens innehåll på ${address}
2. Låt servern skicka rubriken Access-Control-Allow-Origin: * för functions.json.
3. Ladda upp ${MANIFEST} under Integrerade appar i administrationscentret för Microsoft 365.`;
}
