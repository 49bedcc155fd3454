// The row of tabs. A view is worked out only while it shows.
import { bench, on, remember } from "./bench.js";
import { button, byId, stepWithArrows } from "./dom.js";

const panels = [...byId("panels").children];
const updates = new Map();
let chosen = history.state?.tab ?? "train";

// A request for a gearbox is no train yet, and has only the one view.
const shownId = () => (bench.good?.kind === "request" ? "search" : chosen);

function show() {
  for (const panel of panels) {
    const tab = byId(`${panel.id}-tab`);
    const isShown = panel.id === shownId();
    tab.hidden = bench.good?.kind === "request" && !isShown;
    tab.setAttribute("aria-selected", isShown);
    tab.tabIndex = isShown ? 0 : -1;
    panel.hidden = !isShown;
  }
  if (bench.good) {
    updates.get(shownId())?.();
  }
}

export function showTab(id) {
  chosen = id;
  remember({ tab: id });
  show();
}

// The update is called when the view comes into sight, and at new figures while it is.
export const whileShown = (id, update) => updates.set(id, update);

for (const panel of panels) {
  const id = `${panel.id}-tab`;
  byId("tabs").append(button(panel.dataset.title, { id, role: "tab", "aria-controls": panel.id, onclick: () => showTab(panel.id) }));
  Object.assign(panel, { role: "tabpanel", tabIndex: 0 }).setAttribute("aria-labelledby", id);
}
stepWithArrows(byId("tabs"));
on("figures", show);
show();
