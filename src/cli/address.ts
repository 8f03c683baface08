import { FjvError } from "../engine/error";

const EXAMPLE = "https://example.com/fjv";

/** The address of the folder that the add-in will be served from, with its closing slash. */
export function readAddress(text: string | undefined): string {
  if (!text) throw new FjvError(`Ange adressen där tillägget ska ligga, till exempel --url ${EXAMPLE}`);
  if (!/^\w+:\/\//.test(text) || !URL.canParse(text))
    throw new FjvError(`”${text}” är ingen fullständig webbadress. Skriv den som ${EXAMPLE}`);
  const { protocol, username, password, search, hash, origin, pathname } = new URL(text);
  if (protocol !== "https:")
    throw new FjvError(`Excel läser bara in tillägg över https. Skriv adressen som ${EXAMPLE}`);
  if (username || password || search || hash || /\.(html?|xml)$/i.test(pathname))
    throw new FjvError(`Adressen ska leda till en mapp, utan inloggning, filnamn, ? eller #, som ${EXAMPLE}`);
  return `${origin}${pathname.replace(/\/*$/, "/")}`;
}
