import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import sirv from "sirv";
import { FjvError } from "../engine/error";
import { readArguments } from "./arguments";
import { requireBuilt } from "./built-files";

const DEFAULT_PORT = "3100";

const HELP = `Användning: fjv serve [--port PORT]

Startar en arbetsbok i webbläsaren med samma funktioner och samma panel som i Excel.
Den går bara att nå från den här datorn.

  --port PORT  Porten att använda. Standard är ${DEFAULT_PORT}, och 0 väljer en som är ledig.`;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new FjvError(`Porten kan inte vara ”${text}”. Ange ett heltal från 0 till 65535.`);
}

/** Serves this computer only. sirv lists the folder's files once, so no request can name any other. */
export async function serveFolder(folder: string, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer(sirv(folder, { etag: true, maxAge: 0 }));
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
  const { wantsHelp, value = DEFAULT_PORT, positionals } = readArguments(args, "port");
  if (wantsHelp) return HELP;
  if (positionals.length > 0)
    throw new FjvError(`fjv serve förstår inte ”${positionals.join(" ")}”. En port anges med --port.`);
  const folder = path.join(build, "sandbox");
  requireBuilt(path.join(folder, "index.html"));
  const { url } = await serveFolder(folder, readPort(value));
  return `Öppna ${url} i webbläsaren. Avsluta med Ctrl+C.`;
}
