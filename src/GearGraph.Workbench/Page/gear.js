// The bar of states and couplings, and the figures of the one that is shown.
import { bench, choose, on } from "./bench.js";
import { button, byId, element, fill, markup, noteList, stepWithArrows } from "./dom.js";
import { text } from "./editor.js";
import { connection } from "./server.js";

// Figures that lag behind the text for longer than this are marked as old.
const patience = 600;
let lateTimer = null;
let isLate = false;

// A click on another position of a sleeve moves the sleeve there.
export function toggle(name) {
  const { couplings, state } = bench.good;
  const engaged = bench.choice.engaged ?? bench.good.engaged;
  const { sleeve } = couplings.find(each => each.name === name);
  const isRival = other => sleeve !== null && couplings.some(each => each.name === other && each.sleeve === sleeve);
  const others = engaged.filter(other => other !== name && !isRival(other));
  choose({ state, engaged: engaged.includes(name) ? others : [...others, name] });
}

export const canToggle = name => bench.good?.couplings.some(each => each.name === name && each.canBeEngaged) ?? false;

on("figures", () => {
  const { states, state, isTrial, engaged, couplings, readout, brief, whyNoFigures, draft } = bench.good;
  // A combination that is one of the model's states follows that state through later edits.
  if (!isTrial && draft.engaged && draft.engaged === bench.choice.engaged) {
    bench.choice = { state };
  }

  const listed = states.length > 1 ? states : [];
  fill(byId("states"), listed, () => listed.map(name => button(name, { role: "radio", onclick: () => choose({ state: name }) })));
  listed.forEach((name, index) => {
    byId("states").children[index].setAttribute("aria-checked", name === state && !isTrial);
    byId("states").children[index].tabIndex = name === state ? 0 : -1;
  });

  const switches = couplings.filter(each => each.canBeEngaged);
  fill(byId("couplings"), switches, () =>
    switches.map(({ name, kind }) => button(name, { "data-part": name, title: `${kind} ${name}`, onclick: () => toggle(name) })));
  switches.forEach(({ name }, index) => byId("couplings").children[index].setAttribute("aria-pressed", engaged.includes(name)));

  const trial = isTrial ? [element("span", {}, "not in the shift table · ")] : [];
  fill(byId("readout"), [readout, isTrial], () => [...trial, markup(whyNoFigures ? "no figures" : readout)]);
  fill(byId("brief"), [brief, whyNoFigures], () => [whyNoFigures ? noteList([whyNoFigures]) : markup(brief)]);
});

function whyOld() {
  if (!connection.isUp) {
    return "Old: no connection";
  }
  if (bench.read?.kind === "broken") {
    return bench.good ? "Old: the text has errors" : "Mend the text to see its figures";
  }
  return isLate ? "Old: still working" : null;
}

function showAge() {
  const why = whyOld();
  byId("results").classList.toggle("old", why !== null);
  byId("old").hidden = why === null;
  byId("old").textContent = why;
  document.querySelectorAll("#gear button").forEach(each => (each.disabled = why !== null && !isLate));
}

on("edit", () => (lateTimer ??= setTimeout(() => {
  isLate = true;
  showAge();
}, patience)));
on("read", () => {
  if (bench.read.draft.text === text()) {
    clearTimeout(lateTimer);
    [lateTimer, isLate] = [null, false];
  }
  showAge();
});
connection.addEventListener("change", showAge);
stepWithArrows(byId("states"));
