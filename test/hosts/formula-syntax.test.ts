import { inEnglishSyntax } from "../../src/hosts/browser/formula-syntax";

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
])("%s is Swedish", (typed, english) => {
  expect(inEnglishSyntax(typed)).toBe(english);
});

test.each([
  '=FJV.ARSKOSTNAD("Broby",80000,16.5)',
  '=FJV.X("Broby",80000,16,,,"a=1; b=2")',
  "=SUM(1,5)",
  "=SUM(A1,5)",
  "=SUM({1,2;3,4})",
  // Both separators: no reading is safe, and the workbook refuses it.
  '=FJV.ARSKOSTNAD("Broby",80000;16)',
])("%s is left as it is", (typed) => {
  expect(inEnglishSyntax(typed)).toBe(typed);
});
