import { existsSync } from "node:fs";
import { FjvError } from "../engine/error";

export function requireBuilt(file: string): void {
  if (!existsSync(file))
    throw new FjvError(`Filen ${file} saknas. Kör npm run build, eller installera paketet fjv på nytt.`);
}
