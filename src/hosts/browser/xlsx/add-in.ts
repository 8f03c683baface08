// The parts that bind a workbook to the add-in and hold its settings.
import packageJson from "../../../../package.json";
import { attributesIn, DECLARATION, decoded, DRAWING, findAll, RELATIONSHIPS, SPREADSHEET, tag } from "./xml";
import type { XmlNode } from "./xml";

/** The `Id` in manifest.xml. */
export const ADD_IN_ID = "e16352ef-8ee2-403c-b26e-73ca2c964323";

const EXTENSIONS = "http://schemas.microsoft.com/office/webextensions";

export function webExtensionXml(
  settings: Readonly<Record<string, string>>,
  calls: readonly string[],
): string {
  const reference = { id: ADD_IN_ID, version: `${packageJson.version}.0` };
  const sideloaded = tag("we:reference", { ...reference, store: "developer", storeType: "Registry" });
  const deployed = tag("we:reference", { ...reference, store: "EXCatalog", storeType: "EXCatalog" });
  const properties = Object.entries(settings).map(([name, value]) =>
    tag("we:property", { name, value: JSON.stringify(value) }),
  );
  const extension = (uri: string, content: string): string =>
    tag("a:ext", { "xmlns:a": DRAWING, uri }, content);
  const functions = [
    extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", tag("we:containsCustomFunctions", { val: 1 })),
    extension(
      "{7C84B067-C214-45C3-A712-C9D94CD141B2}",
      tag(
        "we:customFunctionIdList",
        {},
        calls.map((call) => tag("we:customFunctionIds", {}, call)),
      ),
    ),
  ];
  const given = { "xmlns:we": `${EXTENSIONS}/webextension/2010/11`, id: `{${ADD_IN_ID.toUpperCase()}}` };
  return (
    DECLARATION +
    tag("we:webextension", given, [
      sideloaded,
      tag("we:alternateReferences", {}, deployed),
      tag("we:properties", {}, properties),
      tag("we:bindings"),
      tag("we:snapshot", { "xmlns:r": RELATIONSHIPS }),
      calls.length > 0 ? tag("we:extLst", {}, functions) : "",
    ])
  );
}

export const TASK_PANES_XML =
  DECLARATION +
  tag(
    "wetp:taskpanes",
    { "xmlns:wetp": `${EXTENSIONS}/taskpanes/2010/11` },
    tag(
      "wetp:taskpane",
      { dockstate: "right", visibility: 0, width: 350, row: 0 },
      tag("wetp:webextensionref", { "xmlns:r": RELATIONSHIPS, "r:id": "rId1" }),
    ),
  );

const MARK_FOLLOWS =
  "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";

/** Declares the mark of a formula that may spill, which a cell points to with `cm="1"`. */
export const METADATA_XML =
  DECLARATION +
  tag(
    "metadata",
    {
      xmlns: SPREADSHEET,
      "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray",
    },
    tag(
      "metadataTypes",
      { count: 1 },
      tag("metadataType", {
        name: "XLDAPR",
        minSupportedVersion: 120000,
        ...Object.fromEntries(MARK_FOLLOWS.split(" ").map((action) => [action, 1])),
      }),
    ),
    '<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">',
    '<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>',
    '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>',
  );

function settingIn(json: string): string[] {
  try {
    const value: unknown = JSON.parse(json);
    return typeof value === "string" ? [value] : [];
  } catch {
    return [];
  }
}

/** `undefined` if the part belongs to another add-in. */
export function settingsFromFile(extension: XmlNode): [key: string, value: string][] | undefined {
  if (!attributesIn(extension, "reference").id?.toLowerCase().includes(ADD_IN_ID)) return undefined;
  return findAll(extension, "property").flatMap(({ attributes: { name = "", value = "" } }) =>
    settingIn(decoded(value)).map((setting): [string, string] => [decoded(name), setting]),
  );
}
