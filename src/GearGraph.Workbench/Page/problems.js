// Faults of the model and failed checks: in the list, at their places in the text, and with their cures.
import { bench, change, on } from "./bench.js";
import { button, byId, element, fill, sentence } from "./dom.js";
import { editor, goTo, monaco, source, text } from "./editor.js";
import { call, latestOnly } from "./server.js";

const mostShown = 200;
// Checks take longer than figures, so they wait for a pause in the typing.
const pause = 150;

let checks = { draft: null, text: null, problems: [] };
let timer;

const isInText = problem => !problem.file && problem.line > 0 && problem.line <= source.getLineCount();

// The button that was pressed goes with its problem, so the focus moves to the change.
async function cure(problem, words) {
  if (await change("cure", { rule: problem.id, subject: problem.subject, cure: words })) {
    editor.focus();
  }
}

// A message names where its subject starts, and the mark runs to the end of that word.
function rangeOf({ line, column }) {
  const content = source.getLineContent(line);
  const start = Math.max(1, Math.min(column, content.length));
  const length = /^("[^"]*"|'[^']*'|[^\s,:\]}]+)/.exec(content.slice(start - 1))?.[0].length ?? 1;
  return new monaco.Range(line, start, line, start + length);
}

function row(problem) {
  const { file, line, column, severity, message, subject, cures = [] } = problem;
  const place = isInText(problem)
    ? button(`Line ${line}`, { class: "place", onclick: () => goTo(line, column) })
    : file && element("b", {}, `${file}${line ? `, line ${line}` : ""}: `);
  const buttons = cures.map(words => button(`Apply: ${words}`, { class: "cure", onclick: () => cure(problem, words) }));
  return element("li", { class: severity }, place, subject && element("b", {}, `${subject}: `), sentence(message), buttons);
}

function show() {
  const isSound = bench.read.kind === "train";
  const problems = [...bench.read.problems, ...isSound ? checks.problems : []];
  const errors = problems.filter(problem => problem.severity === "error").length;
  const count = (number, noun) => number > 0 && `${number} ${noun}${number === 1 ? "" : "s"}`;
  const [summary, list] = byId("problems").children;
  summary.textContent = [count(errors, "error"), count(problems.length - errors, "warning")].filter(Boolean).join(", ")
    || (bench.read.kind === "broken" ? "Not read" : "No problems");
  byId("problems").classList.toggle("error", errors > 0);
  byId("problems").setAttribute("aria-busy", isSound && checks.draft !== bench.read.draft);
  fill(list, problems, () => problems.slice(0, mostShown).map(row));

  const mark = (owner, found) => monaco.editor.setModelMarkers(source, owner, found.filter(isInText).map(problem => ({
    ...rangeOf(problem),
    message: sentence(problem.message),
    code: problem.id,
    severity: monaco.MarkerSeverity[problem.severity === "error" ? "Error" : "Warning"],
  })));
  if (bench.read.draft.text === text()) {
    mark("model", bench.read.problems);
    mark("checks", isSound && checks.text === text() ? checks.problems : []);
  }
}

const check = latestOnly(async signal => {
  const { draft } = bench.good;
  const problems = await call("checks", draft, signal).catch(error => {
    signal.throwIfAborted();
    return [{ severity: "warning", message: `not checked: ${error.message}`, line: 0 }];
  });
  checks = { draft, text: draft.text, problems };
  show();
});

monaco.editor.registerCommand("cure", (_, problem, words) => cure(problem, words));
monaco.languages.registerCodeActionProvider("yaml", {
  provideCodeActions: (model, { startLineNumber }) => ({
    actions: (model === source && checks.text === text() ? checks.problems : [])
      .filter(problem => isInText(problem) && problem.line === startLineNumber)
      .flatMap(problem => problem.cures.map(title => ({ title, command: { id: "cure", title, arguments: [problem, title] } })))
      .map(action => ({ ...action, kind: "quickfix" })),
    dispose() {},
  }),
});

on("read", () => {
  show();
  clearTimeout(timer);
  if (bench.read.kind === "train") {
    timer = setTimeout(check, pause);
  }
});
