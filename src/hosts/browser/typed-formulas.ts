import {
  AFTER_CELL_EDIT,
  BEFORE_CELL_EDIT,
  IEditorService,
  LexerTreeBuilder,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { ThemeService, type FUniver, type Injector } from "@univerjs/presets";
import { missingPrefix } from "../shared/advice";
import { elementById } from "../shared/page";
import {
  guessedDecimal,
  inEnglishSyntax,
  inSwedishSyntax,
  tidied,
  withCommasBetweenArguments,
} from "./formula-syntax";

const BEFORE_UNIVERS_OWN = 100;
const HINT_MS = 12_000;

let hintTimer: ReturnType<typeof setTimeout> | undefined;

function showHint(text: string): void {
  const hint = elementById("hint");
  hint.textContent = text;
  clearTimeout(hintTimer);
  hintTimer = setTimeout(() => (hint.textContent = ""), HINT_MS);
}

/** A typed or pasted formula in English syntax. Says how it was read if that was a guess. `before` is what it replaces. */
export function enteredFormula(typed: string, before = ""): string {
  const decimal = guessedDecimal(typed);
  const isNewGuess = decimal && !guessedDecimal(inSwedishSyntax(before));
  const reading =
    isNewGuess &&
    `${decimal} lästes som ett decimaltal. Menade du två argument, skriv ${decimal.replace(",", ";")}.`;
  // The pane gives the first hint too, but only once the user has gone back to the cell.
  showHint(missingPrefix(typed) ?? (reading || ""));
  return tidied(inEnglishSyntax(typed));
}

/** Every formula is shown in Swedish syntax, whoever wrote it, so that a decimal comma can be typed into it. */
function showInSwedish(services: Injector): void {
  const { writeCellInterceptor } = services.get(SheetInterceptorService);
  const id = "fjv.swedish-formula";
  writeCellInterceptor.intercept(BEFORE_CELL_EDIT, {
    id,
    priority: BEFORE_UNIVERS_OWN,
    // Univer's own handler finds the formula and ends the chain, so the chain is run from here.
    handler(cell, context) {
      const shown = writeCellInterceptor.fetchThroughInterceptors(
        BEFORE_CELL_EDIT,
        (other) => other.id !== id,
      )(cell, context);
      return shown?.f ? { ...shown, f: inSwedishSyntax(shown.f) } : shown;
    },
  });
}

/** Takes the text from the editor, since Univer tidies what it believes are two numbers: 1,05 would become 1,5. */
function translateAsTyped(api: FUniver, services: Injector): void {
  let typed = "";
  api.addEvent(api.Event.SheetEditStarted, () => (typed = ""));
  api.addEvent(api.Event.BeforeSheetEditEnd, ({ value }) => {
    typed = value.getData().body?.dataStream.replace(/\r/g, "\n").trim() ?? "";
  });
  services.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: BEFORE_UNIVERS_OWN,
    handler(cell, { worksheet, row, col }, next) {
      if (!cell?.f) return next(cell);
      const formula = typed.startsWith("=") ? typed : cell.f;
      return next({ ...cell, f: enteredFormula(formula, worksheet.getCellRaw(row, col)?.f ?? "") });
    },
  });
}

/** Lets the editor colour the references in a formula with semicolons, and tell which argument is being typed. */
function partAtSemicolons(lexer: LexerTreeBuilder): void {
  const nodesOf = lexer.sequenceNodesBuilder.bind(lexer);
  const argumentAt = lexer.getFunctionAndParameter.bind(lexer);
  lexer.getFunctionAndParameter = (formula, at) => argumentAt(withCommasBetweenArguments(formula), at);
  lexer.sequenceNodesBuilder = (formula) => {
    const withCommas = withCommasBetweenArguments(formula);
    if (withCommas === formula) return nodesOf(formula);
    let at = formula.startsWith("=") ? 1 : 0;
    const nodes = nodesOf(withCommas);
    const text = nodes?.map((node) => (typeof node === "string" ? node : node.token)).join("") ?? "";
    if (!nodes || !withCommas.startsWith(text, at)) return nodesOf(formula);
    // The editor draws its text from the nodes, so they get their semicolons back, and any spaces at the end.
    const original = ({ length }: string): string => formula.slice(at, (at += length));
    const restored = nodes.map((node) =>
      typeof node === "string" ? original(node) : { ...node, token: original(node.token) },
    );
    return [...restored, ...formula.slice(at)];
  };
}

/** A click on a cell adds its address after a comma or a space, but after a semicolon it would end the formula. */
function pointAfterSemicolon(container: HTMLElement, editors: IEditorService): void {
  container.addEventListener("pointermove", () => {
    const editor = editors.getFocusEditor();
    const [{ startOffset = 0, collapsed = false } = {}] = editor?.getSelectionRanges() ?? [];
    const text = editor?.getDocumentDataModel()?.getBody()?.dataStream.slice(0, -2) ?? "";
    const endsInSemicolon =
      text.startsWith("=") && text.endsWith(";") && withCommasBetweenArguments(text).endsWith(",");
    const isInText = text.split('"').length % 2 === 0;
    if (endsInSemicolon && !isInText && collapsed && startOffset === text.length)
      document.execCommand("insertText", false, " ");
  });
}

/** The formula bar shows a spilled cell's formula in a grey that can hardly be seen, least of all in dark mode. */
function showSpilledFormulaClearly(theme: ThemeService): void {
  const colourOf = theme.getColorFromTheme.bind(theme);
  theme.getColorFromTheme = (name) => colourOf(name === "gray.300" ? "gray.600" : name);
}

export function editFormulasInSwedish(api: FUniver, services: Injector, container: HTMLElement): void {
  pointAfterSemicolon(container, services.get(IEditorService));
  showInSwedish(services);
  showSpilledFormulaClearly(services.get(ThemeService));
  translateAsTyped(api, services);
  partAtSemicolons(services.get(LexerTreeBuilder));
}
