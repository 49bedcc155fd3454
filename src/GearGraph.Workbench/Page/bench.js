// What is open, and its last good figures. The other modules follow it through events:
// "edit" at each keystroke, "read" when the server has judged a text, and "figures" when a sound one has new figures.
import { byId, sentence } from "./dom.js";
import { changeTo, source, text } from "./editor.js";
import { call, connection, latestOnly } from "./server.js";

const query = new URLSearchParams(location.search);
const origin = ["file", "example", "starter", "new"].find(key => query.has(key));
const events = new EventTarget();

export const bench = {
  model: { origin, name: query.get(origin) },
  folder: "",
  // The state to show, and what is engaged in place of its own.
  choice: history.state?.choice ?? {},
  // The last answer and the last sound one, each with the draft that it is about.
  read: null,
  good: null,
};

export const on = (name, listener) => events.addEventListener(name, listener);

export const draft = () => ({ ...bench.model, text: text(), ...bench.choice });

export const isCurrent = () => bench.good?.draft.text === text();

// Whatever a reload should bring back, but a new visit should not.
export const remember = values => history.replaceState({ ...history.state, ...values }, "");

export function notify(message) {
  byId("notice").hidden = !message;
  byId("notice").firstElementChild.textContent = message ? sentence(message) : "";
}

export const refresh = latestOnly(async signal => {
  const sent = draft();
  const summary = await call("figures", sent, signal).catch(error => {
    signal.throwIfAborted();
    return { kind: "broken", uses: [], problems: connection.isUp ? [{ severity: "error", message: error.message, line: 0 }] : [] };
  });
  bench.read = { ...summary, draft: sent };
  if (summary.kind !== "broken") {
    bench.good = bench.read;
    events.dispatchEvent(new Event("figures"));
  }
  events.dispatchEvent(new Event("read"));
});

export function choose(choice) {
  bench.choice = choice;
  remember({ choice });
  refresh();
}

// Has the server change the text, unless the user has typed in the meantime.
export async function change(name, body) {
  const sent = draft();
  try {
    const changed = await call(name, { ...body, draft: sent });
    if (text() !== sent.text) {
      throw new Error("the text has changed in the meantime; try again");
    }
    changeTo(changed.text);
    source.pushStackElement();
    notify(changed.notes.slice(0, 3).join(". "));
    return true;
  } catch (error) {
    notify(error.message);
    return false;
  }
}

export function begin() {
  source.onDidChangeContent(() => {
    refresh();
    events.dispatchEvent(new Event("edit"));
  });
  connection.addEventListener("change", () => connection.isUp && refresh());
  refresh();
}
