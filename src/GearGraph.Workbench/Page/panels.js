// The views that the server writes: the pictures, and the report's sections.
import { bench, choose } from "./bench.js";
import { byId, element, fill, markup, noteList } from "./dom.js";
import { canToggle, toggle } from "./gear.js";
import { showMarks } from "./marking.js";
import { addressOf, call, connection, latestOnly } from "./server.js";
import { whileShown } from "./tabs.js";
import { takeUp } from "./turning.js";

const unreachable = { html: null, notes: ["this view needs the workbench, which does not answer"] };

// Gives the function that brings a box up to date. With a pause, it waits that long for more typing.
function filling(box, name, request, { pause = 0, then }) {
  let timer;
  const load = latestOnly(async signal => {
    const { draft, state, engaged, stamp } = bench.good;
    const subject = JSON.stringify([draft.text, state, engaged, stamp, request()]);
    const fragment = await call(name, { draft, ...request() }, signal).catch(error => {
      signal.throwIfAborted();
      return connection.isUp ? { html: null, notes: [error.message] } : unreachable;
    });
    // The server may have gone since the last good figures, or a component broken. What is shown then stays, if it belongs to them.
    const hasFailed = fragment === unreachable || (fragment.html === null && bench.read.kind === "broken");
    if (!hasFailed || box.subject !== subject) {
      fill(box, fragment, () => [markup(fragment.html), noteList(fragment.notes)]);
      box.setAttribute("aria-busy", draft !== bench.good.draft);
      Object.assign(box, { subject, shownText: draft.text });
      then(fragment);
      showMarks();
    }
  });
  return () => {
    box.setAttribute("aria-busy", true);
    clearTimeout(timer);
    if (pause > 0 && box.shownText !== undefined && box.shownText !== bench.good.draft.text) {
      timer = setTimeout(load, pause);
    } else {
      // After the figures have been painted.
      requestAnimationFrame(() => setTimeout(load));
    }
  };
}

function picture(view, pause) {
  function then() {
    byId(view).style.setProperty("--height", `${byId(view).querySelector("svg")?.getAttribute("height") ?? 0}px`);
    byId(view).querySelectorAll("[data-part]").forEach(part => part.classList.toggle("engageable", canToggle(part.dataset.part)));
    takeUp();
  }
  return filling(byId(view), "picture", () => ({ view }), { pause, then });
}

const pictures = [picture("stick", 0), picture("lever", 60), picture("face", 60)];
whileShown("train", () => pictures.forEach(update => update()));

// Not by "click", which is lost if the last change's picture arrives between the press and the release.
const couplingAt = ({ target, button }) => (button === 0 ? target.closest(".engageable")?.dataset.part : undefined);
let pressed;
addEventListener("pointerdown", event => (pressed = couplingAt(event)));
byId("pictures").addEventListener("pointerup", event => {
  if (pressed && pressed === couplingAt(event) && bench.read === bench.good) {
    toggle(pressed);
  }
});

byId("full-size").addEventListener("click", ({ target }) =>
  target.setAttribute("aria-pressed", byId("train").classList.toggle("full-size")));
byId("shifts").addEventListener("click", ({ target }) => {
  const state = bench.good.states[target.closest(".shifts tbody tr")?.sectionRowIndex];
  if (state !== undefined) {
    choose({ state });
  }
});

// A trial is none of the table's states.
function markShownState() {
  const { states, state, isTrial } = bench.good;
  byId("shifts").classList.toggle("trial", isTrial);
  byId("shifts").querySelectorAll(".shifts tbody tr")
    .forEach((row, index) => row.setAttribute("aria-current", !isTrial && states.length > 1 && states[index] === state));
}

function section(panel, request = () => ({})) {
  function then({ html, notes }) {
    byId(panel).querySelector(".hint")?.toggleAttribute("hidden", html !== null || notes.length > 0);
    if (panel === "shifts") {
      markShownState();
    }
  }
  return filling(byId(panel).querySelector(".content"), "panel", () => ({ panel, ...request() }), { pause: 60, then });
}

for (const panel of ["loads", "shifts", "checks", "formulas", "rating", "vehicle", "export"]) {
  whileShown(panel, section(panel));
}

const ends = [byId("shift-from"), byId("shift-to")];
const simulation = section("simulation", () => ({ shift: byId("run").value ? ends.map(end => end.value) : null }));

function simulate() {
  const { states } = bench.good;
  ends.forEach((end, index) => {
    const chosen = states.includes(end.value) ? end.value : states[index];
    fill(end, states, () => states.map(name => element("option", { value: name, selected: name === chosen ? "" : null }, name)));
  });
  byId("run").closest(".options").hidden = states.length < 2;
  byId("run").value = states.length < 2 ? "" : byId("run").value;
  ends.forEach(end => (end.parentElement.hidden = !byId("run").value));
  simulation();
}

whileShown("simulation", simulate);
byId("run").closest(".options").addEventListener("change", simulate);

document.querySelectorAll("[data-example]").forEach(link => (link.href = addressOf("example", link.dataset.example)));
