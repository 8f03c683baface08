// What Office would trip over in a manifest, and the schemas do not catch.
import { existsSync } from "node:fs";
import path from "node:path";
import { DOMParser } from "@xmldom/xmldom";

const LONGEST = { "bt:ShortStrings": 125, "bt:LongStrings": 250 };

/** Where a `resid` on each element must be found. */
const RESOURCE_LISTS: Record<string, string> = {
  Runtime: "bt:Urls",
  SourceLocation: "bt:Urls",
  FunctionFile: "bt:Urls",
  LearnMoreUrl: "bt:Urls",
  "bt:Image": "bt:Images",
  Description: "bt:LongStrings",
  Label: "bt:ShortStrings",
  Title: "bt:ShortStrings",
  Namespace: "bt:ShortStrings",
};

export function manifestFaults(xml: string, address: string, folder: string) {
  const faults: string[] = [];
  const parser = new DOMParser({ errorHandler: (_level, message) => faults.push(`not XML: ${message}`) });
  const elements = Array.from(parser.parseFromString(xml, "text/xml").getElementsByTagName("*"));
  const named = (name: string) => elements.filter((element) => element.tagName === name);
  const parentOf = (element: Element) => (element.parentNode as Element).tagName;
  const valueOf = (element: Element) => element.getAttribute("DefaultValue")!;

  for (const element of elements.filter((each) => each.hasAttribute("resid"))) {
    const id = element.getAttribute("resid")!;
    const found = elements.filter((each) => each.getAttribute("id") === id);
    if (id.length > 32 || found.length !== 1 || parentOf(found[0]) !== RESOURCE_LISTS[element.tagName])
      faults.push(`dangling resid ${id}`);
  }

  for (const element of elements.filter((each) => /Url$|Image$|^SourceLocation$/.test(each.tagName))) {
    const url = valueOf(element);
    if (!url) continue;
    if (!url.startsWith(address)) faults.push(`foreign URL ${url}`);
    else if (!existsSync(path.join(folder, url.slice(address.length)))) faults.push(`missing file ${url}`);
  }

  for (const text of named("bt:String"))
    if (valueOf(text).length > LONGEST[parentOf(text) as keyof typeof LONGEST])
      faults.push("too long a text");

  const [runtime] = named("Runtime");
  if (runtime.getAttribute("lifetime") !== "long") faults.push("the runtime is not shared");
  if (elements[elements.indexOf(runtime) - 2].tagName !== "Host")
    faults.push("Runtimes is not first in Host");
  if (!named("Set").some((set) => set.getAttribute("Name") === "SharedRuntime"))
    faults.push("no SharedRuntime");
  if (named("TaskpaneId").length > 0) faults.push("a TaskpaneId");
  const pages = named("SourceLocation").filter((each) => ["Page", "Action"].includes(parentOf(each)));
  if (
    [...pages, ...named("FunctionFile")].some(
      (each) => each.getAttribute("resid") !== runtime.getAttribute("resid"),
    )
  )
    faults.push("a page outside the runtime");
  return faults;
}
