import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import sirv from "sirv";
import { FjvError } from "../engine/error";
import { readArguments } from "./arguments";
import { requireBuilt } from "./built-files";
import { NO_LISTS, readListFile } from "./list-file";
import { pageWithLists } from "./published-lists";

const DEFAULT_PORT = "3100";

/** All that sirv would answer with index.html. */
const START_PAGE = /^\/(index(\.html)?)?(\?|$)/;

const HELP = `Användning: fjv serve [--port PORT] [--lists FIL]

Startar en arbetsbok i webbläsaren med samma funktioner och samma panel som i Excel.
Den går bara att nå från den här datorn.

  --port PORT  Porten att använda. Standard är ${DEFAULT_PORT}, och 0 väljer en som är ledig.
  --lists FIL  Egna prislistor att prova, i samma slags fil som till fjv export.`;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new FjvError(`Porten kan inte vara ”${text}”. Ange ett heltal från 0 till 65535.`);
}

/**
 * Serves this computer only. sirv lists the folder's files once, so no request can name any other.
 * `startPage` takes the place of the folder's index.html.
 */
export async function serveFolder(
  folder: string,
  port: number,
  startPage?: string,
): Promise<{ server: Server; url: string }> {
  const serveFile = sirv(folder, { etag: true, maxAge: 0 });
  const server = createServer((request, response) => {
    if (startPage === undefined || !START_PAGE.test(request.url ?? "")) return serveFile(request, response);
    response.writeHead(200, { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-store" });
    response.end(startPage);
  });
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "EADDRINUSE" ? "är upptagen" : `går inte att använda (${code})`;
    throw new FjvError(`Port ${port} ${cause}. Välj en annan med --port, eller en ledig med --port 0.`);
  }
  return { server, url: `http://localhost:${(server.address() as AddressInfo).port}/` };
}

export async function serveCommand(build: string, args: string[]): Promise<string> {
  const { values, positionals } = readArguments(args, ["port", "lists"]);
  if (values.help) return HELP;
  if (positionals.length > 0)
    throw new FjvError(`fjv serve förstår inte ”${positionals.join(" ")}”. En port anges med --port.`);
  const folder = path.join(build, "sandbox");
  const page = path.join(folder, "index.html");
  requireBuilt(page);
  const port = readPort(values.port ?? DEFAULT_PORT);
  const { tables, notes } = values.lists ? await readListFile(values.lists) : NO_LISTS;
  const { url } = await serveFolder(folder, port, pageWithLists(readFileSync(page, "utf8"), tables));
  return [...notes, `Öppna ${url} i webbläsaren. Avsluta med Ctrl+C.`].join("\n");
}
