import fc from "fast-check";
import {
  guessedDecimal,
  inEnglishSyntax,
  inSwedishSyntax,
  tidied,
} from "../../src/hosts/browser/formula-syntax";

test.each([
  ['=FJV.ARSKOSTNAD("Broby";80000;16)', '=FJV.ARSKOSTNAD("Broby",80000,16)'],
  ['=FJV.ARSKOSTNAD("Broby"; 80000; 16,5;;"inkl")', '=FJV.ARSKOSTNAD("Broby", 80000, 16.5,,"inkl")'],
  ['=FJV.X(\'Blad; 1,5\'!A1:E2;"a=1,5; b=""2""";0,5%)', '=FJV.X(\'Blad; 1,5\'!A1:E2,"a=1,5; b=""2""",0.5%)'],
  ["=FJV.X($A$1;sant;FALSKT)", "=FJV.X($A$1,TRUE,FALSE)"],
  ['=FJV.X({"a;b"\\1,5;"c"\\2};1)', '=FJV.X({"a;b",1.5;"c",2},1)'],
  ["=(A1+0,5)*1,25", "=(A1+0.5)*1.25"],
  ["=SUM(A1:A3)*1,25", "=SUM(A1:A3)*1.25"],
  ["=summa(A1:A3)", "=SUM(A1:A3)"],
  ['=OM(Summa>0;AVRUNDA(A1;2);"OM(")', '=IF(Summa>0,ROUND(A1,2),"OM(")'],
  ["=ABS(A1*1,05)", "=ABS(A1*1.05)"],
  ["=SUM({1\\2})", "=SUM({1,2})"],
])("%s is Swedish", (typed, english) => {
  expect(inEnglishSyntax(typed)).toBe(english);
});

test.each([
  '=FJV.ARSKOSTNAD("Broby",80000,16.5)',
  '=FJV.X("Broby",80000,16,,,"a=1; b=2")',
  "=DATE(2026,1,31)",
  "=ROUND(2.567,2)",
  "=SUM(A1,5)",
  "=SUM({1,2,3;4,5,6})",
  // Both separators: no reading is safe, and the workbook refuses it.
  '=FJV.ARSKOSTNAD("Broby",80000;16)',
])("%s is left as it is", (typed) => {
  expect(inEnglishSyntax(typed)).toBe(typed);
});

test.each([
  [
    '=FJV.ARSKOSTNAD("Broby",80000,16.5,,"a=1,5; b=2.5")',
    '=FJV.ARSKOSTNAD("Broby";80000;16,5;;"a=1,5; b=2.5")',
  ],
  ["=SUM(1,5)", "=SUM(1;5)"],
  ["='Blad, 1.5'!A1*.5+1.5E-3", "='Blad, 1.5'!A1*0,5+1,5E-3"],
  ["=SUM({1.5,2;3,4})", "=SUM({1,5\\2;3\\4})"],
  ['=FJV.ARSKOSTNAD("Broby",80000;16)', '=FJV.ARSKOSTNAD("Broby",80000;16)'],
])("%s is edited as %s", (kept, shown) => {
  expect(inSwedishSyntax(kept)).toBe(shown);
});

test("a formula that is edited and entered as it was shown is the same formula", () => {
  const number = fc.oneof(
    fc.nat(99).map(String),
    fc.tuple(fc.nat(99), fc.nat(99)).map(([a, b]) => `${a}.0${b}`),
  );
  const array = fc
    .array(fc.tuple(number, number), { minLength: 1, maxLength: 2 })
    .map((rows) => `{${rows.join(";")}}`);
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      number,
      array,
      fc.constantFrom("A1", "$B$2:C3", "1:1", "'a;1,5'!A1", '"1,5;""x"""', "FJV_Kunder", "TRUE"),
      fc
        .tuple(tie("expression"), fc.constantFrom("+", "*", "&"), tie("expression"))
        .map((parts) => parts.join("")),
      fc.array(tie("expression"), { maxLength: 3 }).map((parts) => `FJV.X(${parts.join()})`),
    ),
  }));
  fc.assert(
    fc.property(expression, (text) => {
      expect(inEnglishSyntax(inSwedishSyntax(`=${text}`))).toBe(`=${text}`);
    }),
    { seed: 18, numRuns: 500 },
  );
});

test.each([
  ["=SUM(1,5)", "1,5"],
  ["=SUM(1,5;2)", undefined],
  ["=SUMMA(1,5)", undefined],
  ["=SUM(A1:A3)*1,25", undefined],
  ["=DATE(2026,1,31)", undefined],
])("in %s, the number that may be two arguments is %s", (typed, guessed) => {
  expect(guessedDecimal(typed)).toBe(guessed);
});

test("a typed formula gets capitals and its last brackets, and keeps its text and digits", () => {
  expect(tidied('=if(true,sum(blad1!a1:b2,0.050),"a(b"')).toBe('=IF(TRUE,SUM(blad1!A1:B2,0.050),"a(b")');
});
