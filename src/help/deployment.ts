/** Where manifest.xml and the built functions.json say that the add-in is, until it is exported. */
export const DEVELOPMENT_URL = "https://localhost:3000/";

/** Office wants four numbers, and fetches functions.json anew when they change. */
export function withVersion(manifest: string, packageVersion: string): string {
  const release = packageVersion.replace(/[-+].*/, "");
  return manifest.replace(/<Version>.*<\/Version>/, `<Version>${release}.0</Version>`);
}
