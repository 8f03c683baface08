import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { readTable } from "../../../src/input/files/read-table";
import { FjvError } from "../../../src/engine/error";
import { dateCell, xlsxOf } from "./xlsx-writer";

const read = (text: string, encoding: BufferEncoding = "utf8") =>
  readTable(Buffer.from(text, encoding), "a.csv");
const column = async (text: string, at = 1) => (await read(text)).slice(1).map((row) => row[at]);

describe("text files", () => {
  test("rows are rectangular, with numbers as numbers and empty rows kept", async () => {
    expect(await read("Rapport\n\nDatum;kWh\n2025-01-01;1 026,7\n;\n\n")).toEqual([
      ["Rapport", ""],
      ["", ""],
      ["Datum", "kWh"],
      ["2025-01-01", 1026.7],
    ]);
  });

  test.each([
    "735999000000000017",
    "00123",
    "1E5",
    "+46701234567",
    "2025.10",
    "10.2025",
    "11-3",
    "=1+1",
    "1500-1800",
  ])("%s stays text", async (text) => expect(await column(`a;b\nx;${text}`)).toEqual([text]));

  test("an id that looks like a decimal stays as written", async () => {
    expect(await column("Kundnr;kWh\nÅke;4\n1.10;5\n1.1;6\n17;7", 0)).toEqual(["Åke", "1.10", "1.1", 17]);
  });

  test("Windows-1252 keeps its dash and euro sign", async () => {
    expect(await read("\xc5r;\x96;\x80", "latin1")).toEqual([["År", "–", "€"]]);
  });

  test("a line in Windows-1252 in a UTF-8 file is read as such", async () => {
    const bytes = Buffer.concat([Buffer.from("Månad;x\n"), Buffer.from("Åke;y\n", "latin1")]);
    expect(await readTable(bytes, "a.csv")).toEqual([
      ["Månad", "x"],
      ["Åke", "y"],
    ]);
  });

  test("one column of decimal commas is not split", async () => {
    expect(await read("kWh\n12,5\n13,5")).toEqual([["kWh"], [12.5], [13.5]]);
  });

  test("quoted line breaks survive in a file of many pieces", async () => {
    const note = "rad\n".repeat(50);
    const rows = await read(`"${note}";1\n`.repeat(3000));
    expect(rows).toEqual(Array(3000).fill([note, 1]));
  });

  test.each([
    ["a;b\nx;1,234\ny;5,5", [1.234, 5.5]],
    ["a;b\nx;1.234\ny;5,5", [1234, 5.5]],
    ["a,b\nx,1.234\ny,987", [1.234, 987]],
    ['a,b,c\nx,"80,000",16.5', [80000]],
    ["a;b;c\nx;80.000;16,5", [80000]],
    ["a;b\nx;1,436\ny;3000", [1.436, 3000]],
    ["a;b\nx;1,234\ny;987", ["1,234", "987"]],
  ])("the file settles what it can of %j", async (text, expected) =>
    expect(await column(text)).toEqual(expected),
  );

  test("a title row says nothing about the decimal mark", async () => {
    expect((await read("Version;1.2\nMånad;MWh\n2025-01;1,234"))[2][1]).toBe("1,234");
  });

  test.each(['a,b\nx,"80,000"', "a;b;c\nx;1,234;16.5"])(
    "%j has two readings and becomes an error cell",
    async (text) => {
      const [cell] = await column(text);
      expect((cell as Error).message).toMatch(/kan betyda/);
    },
  );
});

describe("xlsx", () => {
  const cells = async (...row: Parameters<typeof xlsxOf>[0][0]["rows"][0]) =>
    (await readTable(xlsxOf([{ name: "A", rows: [row] }]), "a.xlsx"))[0];

  test("keeps each kind of value", async () => {
    const inline = {
      attributes: 't="inlineStr"',
      xml: "<is><r><t>Å &amp;</t></r><r><t>_x0020_Ö</t></r><rPh><t>x</t></rPh></is>",
    };
    const longId = { attributes: "", xml: "<v>735999000000000017</v>" };
    expect(await cells("00123", "", 1.5, true, inline, longId, dateCell(45658), dateCell(22282))).toEqual([
      "00123",
      "",
      1.5,
      true,
      "Å & Ö",
      "735999000000000017",
      45658,
      "1961-01-01",
    ]);
  });

  test("an error, and a formula without a saved value, are not empty cells", async () => {
    const row = await cells(
      { attributes: 't="e"', xml: "<f>1/0</f><v>#DIV/0!</v>" },
      { attributes: "", xml: "<f>1+1</f>" },
      { attributes: "", xml: "<f>1+1</f><v>2</v>" },
    );
    expect(row).toEqual([new Error("#DIV/0!"), expect.any(FjvError), 2]);
  });

  test("names a hidden sheet with data, and reads it when asked", async () => {
    const rows = [
      ["Månad", "kWh"],
      ["2025-01", 900],
    ];
    const bytes = xlsxOf([
      { name: "A", rows },
      { name: "B", rows, hidden: true },
      { name: "C", rows: [["x"]], hidden: true },
    ]);
    const onWarning = vi.fn();
    await readTable(bytes, "a.xlsx", { onWarning });
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining("inte bladet B (dolt).")]]);
    expect(await readTable(bytes, "a.xlsx", { sheet: "B" })).toEqual(rows);
  });

  test("skips hidden sheets, and reads the sheet asked for", async () => {
    const bytes = xlsxOf(["A", "B", "C"].map((name) => ({ name, rows: [[name]], hidden: name === "A" })));
    expect(await readTable(bytes, "a.xlsx")).toEqual([["B"]]);
    expect(await readTable(bytes, "a.xlsx", { sheet: "C" })).toEqual([["C"]]);
    await expect(readTable(bytes, "a.xlsx", { sheet: "D" })).rejects.toThrow(/"B" eller "C"/);
  });
});

describe("refusals", () => {
  const workbook = xlsxOf([{ name: "A", rows: [["a", 1]] }]);
  const claimingSize = (size: number) => {
    const bytes = Buffer.from(zipSync({ "xl/workbook.xml": [new Uint8Array(2 ** 20), { level: 0 }] }));
    bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
    return bytes;
  };

  test.each<[string, Uint8Array, RegExp]>([
    ["an empty file", Buffer.from(" \n;;\n"), /tom/],
    ["a PDF", Buffer.from("%PDF-1.7"), /PDF.*CSV eller xlsx/],
    ["an old Excel file", Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1]), /xls/],
    ["a web page", Buffer.from("<html><table>"), /webbsida/],
    ["another archive", zipSync({ "a.csv": strToU8("a;b") }), /zip/],
    ["a cut workbook", workbook.subarray(0, 300), /skadad/],
    ["an open quote", Buffer.from('a;b\nx;1\n"y;2\nz;3'), /Rad 3.*citattecken/],
    ["decimal commas between commas", Buffer.from("Datum,kWh\n2025-01-01,1026,7"), /Rad 2.*semikolon/],
    ["over 50 MB", new Uint8Array(50 * 2 ** 20 + 1), /gränsen är 50 MB/],
    ["too many rows", Buffer.from("1\n".repeat(1_048_577)), /1 048 576 rader/],
    ["too many cells", Buffer.from(`${";".repeat(30_000)}\n${"1\n".repeat(1000)}`), /20 miljoner/],
    ["too much when unpacked", claimingSize(300 * 2 ** 20), /uppackad.*250 MB/],
  ])("%s", async (_, bytes, message) => {
    await expect(readTable(bytes, "fil.csv")).rejects.toThrow(message);
  });

  test("a read reports progress and can be stopped", async () => {
    const stop = new AbortController();
    const shares: number[] = [];
    const onProgress = (share: number) => shares.push(share) === 2 && stop.abort();
    const reading = readTable(Buffer.from("a;1\n".repeat(200_000)), "a.csv", {
      signal: stop.signal,
      onProgress,
    });
    await expect(reading).rejects.toThrow(/avbröts/);
    expect(shares).toHaveLength(2);
    expect(shares[1]).toBeGreaterThan(shares[0]);
  });

  test("any bytes give rows or our own error", async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...'";,\t\n\r 019.-eÅ') })
      .map((given) => Buffer.from(given));
    const damaged = fc
      .tuple(fc.nat(workbook.length - 1), fc.nat(255))
      .map(([at, byte]) => workbook.with(at, byte));
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.uint8Array(), text, damaged), async (bytes) => {
        const result = await readTable(bytes, "a").catch((error) => error);
        expect(result instanceof FjvError || Array.isArray(result)).toBe(true);
      }),
      { seed: 4, numRuns: 1500 },
    );
  });
});
