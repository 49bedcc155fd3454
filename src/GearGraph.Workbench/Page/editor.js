// The Monaco editor, and the edits that the page makes in it.
import { byId } from "./dom.js";

require.config({ paths: { vs: "/static/vs" } });
const [workerScript] = await Promise.all([
  fetch("/static/vs/editor.worker.js").then(reply => reply.blob()).then(URL.createObjectURL),
  new Promise((resolve, reject) => require(["vs/editor/editor.main"], resolve, reject)),
]);

export const { monaco } = globalThis;

// Monaco would fetch its grammar and its worker when it needs them, and the worker anew after each rest.
// The server may be gone by then, so both are taken now.
globalThis.MonacoEnvironment = { getWorker: () => new Worker(workerScript) };
await monaco.editor.colorize("", "yaml", {});

const dark = matchMedia("(prefers-color-scheme: dark)");

function defineTheme(name, base, background, [key, word, number, comment]) {
  const rules = Object.entries({ type: key, string: word, "string.yaml": word, number, keyword: number, comment })
    .map(([token, foreground]) => ({ token, foreground }));
  const brackets = [1, 2, 3].map(depth => [`editorBracketHighlight.foreground${depth}`, `#${comment}`]);
  const colors = { "editor.background": background, ...Object.fromEntries(brackets) };
  monaco.editor.defineTheme(name, { base, inherit: true, rules, colors });
}

defineTheme("light", "vs", "#ffffff", ["0b62b0", "1c2128", "b3300d", "566070"]);
defineTheme("dark", "vs-dark", "#16191d", ["6cb6ff", "e6e9ed", "ff9f78", "9aa4b2"]);
const followSystem = () => monaco.editor.setTheme(dark.matches ? "dark" : "light");
dark.addEventListener("change", followSystem);
followSystem();

export const looks = {
  automaticLayout: true,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  fontSize: 13,
  fontFamily: 'ui-monospace, Menlo, Consolas, "Liberation Mono", monospace',
  lineNumbersMinChars: 3,
  wrappingIndent: "indent",
  // Not after a point, which would split a number.
  wordWrapBreakAfterCharacters: " \t,",
  // A link in a model's text would lead off this machine.
  links: false,
  // Else Monaco offers to remove characters from the text.
  unusualLineTerminators: "off",
  unicodeHighlight: { ambiguousCharacters: false },
};

export const source = monaco.editor.createModel("", "yaml");
source.setEOL(monaco.editor.EndOfLineSequence.LF);
source.updateOptions({ tabSize: 2, insertSpaces: true, trimAutoWhitespace: false });

export const editor = monaco.editor.create(byId("editor"), {
  ...looks,
  model: source,
  ariaLabel: "The model's text. F6 leaves the editor.",
  wordWrap: "on",
  padding: { top: 8, bottom: 60 },
  fixedOverflowWidgets: true,
  stickyScroll: { enabled: false },
  occurrencesHighlight: "off",
  wordBasedSuggestions: "off",
  quickSuggestions: { other: true, strings: true, comments: false },
  // Enter ends a line, even while a list of names is open. Tab takes one.
  acceptSuggestionOnEnter: "off",
});

// The list of problems grows under the editor, and must not cover the line that is being typed.
editor.onDidLayoutChange(() => editor.hasTextFocus() && editor.revealPosition(editor.getPosition(), monaco.editor.ScrollType.Immediate));

export const text = () => source.getValue(monaco.editor.EndOfLinePreference.LF);

export const rangeOf = (start, end) => monaco.Range.fromPositions(source.getPositionAt(start), source.getPositionAt(end));

// With no history to undo.
export function startWith(first) {
  source.setValue(first);
  source.setEOL(monaco.editor.EndOfLineSequence.LF);
}

// Changes only what differs, as one step to undo. A step that is left open takes in the changes that follow.
export function changeTo(changed, { continues = false } = {}) {
  const old = text();
  let start = 0;
  let kept = 0;
  while (start < old.length && old[start] === changed[start]) {
    start++;
  }
  while (kept < Math.min(old.length, changed.length) - start && old.at(-1 - kept) === changed.at(-1 - kept)) {
    kept++;
  }
  if (old === changed) {
    return;
  }
  // Monaco widens a range that splits a surrogate pair, so whole lines are replaced.
  start = start === 0 ? 0 : old.lastIndexOf("\n", start - 1) + 1;
  kept = old.includes("\n", old.length - kept) ? old.length - old.indexOf("\n", old.length - kept) : 0;
  const range = rangeOf(start, old.length - kept);
  if (!continues) {
    source.pushStackElement();
  }
  source.pushEditOperations(editor.getSelections(), [{ range, text: changed.slice(start, changed.length - kept) }], () => null);
  editor.revealLineInCenterIfOutsideViewport(range.startLineNumber);
}

export function goTo(lineNumber, column) {
  editor.setPosition({ lineNumber, column });
  editor.revealLineInCenterIfOutsideViewport(lineNumber);
  editor.focus();
}
