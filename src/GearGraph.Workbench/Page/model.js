// The workbench's page. Each module that is imported here sets up one part of it; bench.js is what they share.
import { begin, notify } from "./bench.js";
import { byId } from "./dom.js";
import { editor, source } from "./editor.js";
import { open } from "./file.js";
import { addressOf } from "./server.js";
import "./downloads.js";
import "./gear.js";
import "./language.js";
import "./layout.js";
import "./panels.js";
import "./problems.js";
import "./search.js";
import "./sliders.js";

byId("home").href = addressOf();
byId("notice").lastElementChild.addEventListener("click", () => notify(null));
byId("undo").addEventListener("click", () => source.undo());

// After a slider or a cure, the focus is not in the editor, which would take these keys itself.
addEventListener("keydown", event => {
  const step = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
  if (step && (event.ctrlKey || event.metaKey) && !event.target.closest("#editor, dialog, input[type=number]")) {
    event.preventDefault();
    source[step]();
  }
});

try {
  await open();
  begin();
  editor.focus();
} catch (error) {
  // Text that was typed now could be neither kept nor saved.
  editor.updateOptions({ readOnly: true });
  notify(error.message);
}
