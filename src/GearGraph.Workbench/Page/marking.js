// Pointing at a part, in a picture, a table or the text, marks it in all of them. A shaft marks all that is on it.
import { bench, isCurrent, on } from "./bench.js";
import { editor, monaco, rangeOf, source } from "./editor.js";

const decorations = editor.createDecorationsCollection();
let pointed = null;

const nameOf = node => node.dataset.part ?? node.cells?.[0]?.textContent;

// Call it when a view has been replaced.
export function showMarks() {
  const { parts = [], couplings = [], mentions = [] } = bench.good ?? {};
  const isKnown = [...parts, ...couplings].some(({ name }) => name === pointed);
  const names = new Set(isKnown ? [pointed, ...parts.filter(({ body }) => body === pointed).map(({ name }) => name)] : []);
  for (const node of document.querySelectorAll(isKnown ? "[data-part], #results tbody tr" : ".marked")) {
    node.classList.toggle("marked", names.has(nameOf(node)));
  }
  const places = isCurrent() ? mentions.filter(({ name }) => names.has(name)) : [];
  decorations.set(places.map(({ start, length }) => ({
    range: rangeOf(start, start + length),
    options: { className: "mentioned", overviewRuler: { color: "#f5c211", position: 7 } },
  })));
}

function point(name) {
  if (name !== pointed) {
    pointed = name;
    showMarks();
  }
}

// A component's name stands for several parts, and so marks none.
function pointInText(position) {
  const offset = position && isCurrent() ? source.getOffsetAt(position) : -1;
  const found = bench.good?.mentions.filter(({ start, length }) => offset >= start && offset <= start + length) ?? [];
  point(found.length === 1 ? found[0].name : null);
}

for (const kind of ["pointerover", "focusin"]) {
  document.addEventListener(kind, ({ target }) => {
    const node = target.closest("[data-part], #results tbody tr");
    if (!target.closest("#editor")) {
      point(node ? nameOf(node) : null);
    }
  });
}
editor.onMouseMove(({ target }) => pointInText(target.type === monaco.editor.MouseTargetType.CONTENT_TEXT ? target.position : null));
editor.onDidChangeCursorPosition(({ position }) => pointInText(position));
on("figures", showMarks);
