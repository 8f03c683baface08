import { readFileSync } from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import { DECLARATIONS } from "../../src/functions";
import { DIST } from "../support/paths";

const object = (properties: object, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const text = (pattern: string) => ({ type: "string", pattern });
const list = (items: object) => ({ type: "array", items });

const type = { enum: ["boolean", "number", "string", "any"] };
const dimensionality = { enum: ["scalar", "matrix"] };
const description = text("\\S");
const flag = { type: "boolean" };

/** The fields that we use of Microsoft's "Manually create JSON metadata for custom functions". */
const SCHEMA = object({
  allowErrorForDataTypeAny: { const: true },
  functions: list(
    object({
      id: text("^[A-Z][A-Z0-9.]{2,}$"),
      name: text("^[A-Z][A-Z_.]{2,127}$"),
      description,
      helpUrl: text("^https://"),
      parameters: list(
        object({ name: text("^\\p{L}[\\p{L} ]*$"), description, type, dimensionality, optional: flag }),
      ),
      result: object({ type, dimensionality }),
      options: object({ requiresAddress: flag }),
    }),
  ),
});

const metadata = JSON.parse(readFileSync(path.join(DIST, "functions.json"), "utf8"));

test("functions.json keeps to the documented schema", () => {
  const validate = new Ajv({ allErrors: true }).compile(SCHEMA);
  validate(metadata);
  expect(validate.errors).toBeNull();
});

test("it lists every function once", () => {
  const ids = metadata.functions.map(({ id }: { id: string }) => id);
  expect(ids).toEqual([...new Set(DECLARATIONS.map(({ name }) => name))]);
});

test.each(DECLARATIONS)("$name has its optional arguments last, and a link to its help", ({ name }) => {
  const { parameters, helpUrl } = metadata.functions.find(({ id }: { id: string }) => id === name);
  const optional = parameters.map((parameter: { optional: boolean }) => parameter.optional);
  expect(optional).toEqual([...optional].sort());
  const { pathname, hash } = new URL(helpUrl);
  expect(readFileSync(path.join(DIST, pathname), "utf8")).toMatch(
    `<section id="${hash.slice(1)}"><h3>${name}<`,
  );
});
