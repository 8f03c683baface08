import { deadlineCase, deadlineRows } from "../../../src/jobs/invoice/deadlines/deadline-case";
import { EMPTY_NOTICE, receivedNotice } from "../../../src/jobs/invoice/deadlines/received-notice";
import { serial } from "../../functions/helpers";
import { replyTo, resultOf } from "../../taskpane/invoice/replies";

const IN_ORDER = { contract: "yes", writing: "yes", reasons: "yes", rights: "yes" };
const received = (typed, today = "2026-10-20") =>
  resultOf(
    receivedNotice(
      { ...EMPTY_NOTICE, ...IN_ORDER, notified: "2026-10-15", change: "2027-01-01", ...typed },
      serial(today),
    ),
  );
const reply = (typed, today?, stance?) => replyTo(deadlineCase(received(typed, today)), stance);

test.each([
  [{}, /tidigast den 1 januari 2027[^]*medling[^]*till och med den 15 december 2026/],
  [{ negotiationEnded: "2026-11-20" }, /ansöka om medling.*senast den 11 december 2026/],
  [
    { negotiationEnded: "2026-11-20", mediationEnded: "2027-02-10" },
    /tidigast den 3 mars 2027. Medlingen har skjutit upp/,
  ],
])("the deadlines after %j", (typed, text) => {
  expect(reply(typed)).toMatch(text);
});

test.each([
  [{ notified: "2026-11-15" }, /minst två månader före[^]*ny underrättelse[^]*medling/],
  [{ writing: "no" }, /var inte skriftligt[^]*ny underrättelse/],
  [{ reasons: "no", rights: "no" }, /angav inte skälen för ändringen och nämnde inte/],
  [{ contract: "no" }, /inte rätt att ändra villkoren ensidigt/],
])("%j bars the new terms, from any day", (typed, cause) => {
  expect(reply(typed)).toMatch(/^Hej!\n\nDe nya villkoren börjar inte gälla/);
  expect(reply(typed)).toMatch(cause);
  expect(deadlineRows(received(typed))[2].values).toEqual(["–"]);
});

test("an unanswered question gives the rights, and no verdict", () => {
  const text = reply({ reasons: "unknown" });
  expect(text).toMatch(/Vi kontrollerar[^]*till och med den 5 november 2026/);
  expect(text).not.toContain("1 januari");
});

test.each([
  ["2026-11-05", {}, /Du kan begära förhandling/, /gick ut/],
  [
    "2026-11-06",
    {},
    /begära förhandling om ändringen gick ut den 5 november[^]*Du kan säga upp avtalet utan/,
    /Du kan begära/,
  ],
  [
    "2026-12-16",
    { negotiationEnded: "2026-11-20" },
    /medling gick ut den 11 december[^]*ändringen gick ut den 15 december/,
    /Du kan ansöka|utan kostnad/,
  ],
])("on %s a passed deadline is no open right", (today, typed, said, unsaid) => {
  expect(reply(typed, today)).toMatch(said);
  expect(reply(typed, today)).not.toMatch(unsaid);
});

test("a change dated before its notice is questioned before anyone apologises", () => {
  const typed = { change: "2026-01-01" };
  expect(reply(typed)).not.toMatch(/ursäkt|får inte tillämpas/);
  expect(reply(typed, undefined, { confirmed: ["Datumen stämmer"] })).toMatch(
    /får inte tillämpas för dig från den 1 januari 2026/,
  );
});
