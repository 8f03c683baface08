// Every table of every function that takes `val`, as the functions' own examples give them.
import { DECLARATIONS } from "../../../src/functions";
import { refusal } from "../../functions/helpers";
import { withColumn } from "../table/real-headers";

const HEADER = "Zetatal";
const isTable = (argument) =>
  Array.isArray(argument) && argument.length > 1 && argument[0].length > 1 && argument[0][0] !== "Post";

const CALLS = DECLARATIONS.flatMap(({ name, parameters, examples, run }) => {
  const valAt = parameters.findIndex((parameter) => parameter.name === "val");
  return parameters.flatMap((parameter, at) => {
    const example =
      valAt < 0 || name === "TOLKNING" ? undefined : examples.find(({ args }) => isTable(args[at]));
    if (!example) return [];
    const call = (val) => {
      const args = parameters.map((_, place) => example.args[place] ?? null);
      args[at] = withColumn(args[at], [HEADER, (row) => 7 + row]);
      args[valAt] = [args[valAt], val].filter(Boolean).join("; ") || null;
      return run(...args);
    };
    return [{ name, table: parameter.name, call, plain: () => run(...example.args) }];
  });
});

test("the examples have tables to try", () => expect(CALLS.length).toBeGreaterThan(15));

test.each(CALLS)("$name names a doubt about $table once, and refuses it if strict", ({ call, plain }) => {
  const result = call();
  if (Array.isArray(result))
    expect(result.flat().filter((cell) => String(cell).includes(HEADER))).toHaveLength(1);
  else expect(result).toBe(plain());
  const { message, fields } = refusal(() => call("läsning=strikt"));
  expect(message).toContain(HEADER);
  expect(call(`läsning=strikt; ${fields.option}`)).toEqual(plain());
});
