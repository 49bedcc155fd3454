// Completion and help in the editor. SchemaGuide.cs knows the keys; the last good figures know the names.
import { bench } from "./bench.js";
import { monaco, source, text } from "./editor.js";
import { call } from "./server.js";

const { languages } = monaco;
const ask = (name, position) => call(name, { text: text(), offset: source.getOffsetAt(position) }).catch(() => null);

// The server's words are the same: a dot belongs to a name, as in P1.sun.
languages.setLanguageConfiguration("yaml", { wordPattern: /[\p{L}\p{N}_.]+/gu });

function namesOf(kind) {
  const { parts = [], couplings = [] } = bench.good ?? {};
  return {
    parts: [...parts.map(({ name }) => ({ word: name })), { word: "frame", help: "The housing, which stands still." }],
    couplings: couplings.filter(each => each.canBeEngaged).map(({ name, kind: noun }) => ({ word: name, help: noun })),
  }[kind] ?? [];
}

languages.registerCompletionItemProvider("yaml", {
  async provideCompletionItems(model, position) {
    // Before the call: Monaco allows by itself for what is typed while that is under way.
    const { lineNumber } = position;
    const { startColumn, endColumn } = model.getWordAtPosition(position) ?? model.getWordUntilPosition(position);
    const range = new monaco.Range(lineNumber, startColumn, lineNumber, endColumn);
    const hasColon = /^\s*:/.test(model.getLineContent(lineNumber).slice(endColumn - 1));
    const { areKeys, words = [], names } = (model === source && await ask("suggest", position)) || {};
    const item = kind => ({ word, help }) => ({
      label: { label: word, description: help },
      documentation: help,
      insertText: areKeys && !hasColon ? `${word}: ` : word,
      kind,
      range,
    });
    const { Property, EnumMember, Variable } = languages.CompletionItemKind;
    return { suggestions: [...words.map(item(areKeys ? Property : EnumMember)), ...namesOf(names).map(item(Variable))] };
  },
});

languages.registerHoverProvider("yaml", {
  async provideHover(model, position) {
    const help = model === source && model.getWordAtPosition(position) && await ask("help", position);
    // A hover is Markdown, and a plugin's help is plain text.
    return help ? { contents: [{ value: help.replace(/[^\p{L}\p{N}\s]/gu, mark => (mark < "\x7f" ? `\\${mark}` : mark)) }] } : null;
  },
});
