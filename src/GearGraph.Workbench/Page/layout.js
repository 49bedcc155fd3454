// The divider between the two sides, and the key that crosses it.
import { byId } from "./dom.js";
import { editor } from "./editor.js";

const divider = byId("divider");
let share;

function setShare(percent) {
  share = Math.round(Math.max(20, Math.min(70, percent)));
  divider.setAttribute("aria-valuenow", share);
  divider.parentElement.style.setProperty("--editor-width", `${share}%`);
}

divider.addEventListener("pointerdown", event => {
  event.preventDefault();
  divider.setPointerCapture(event.pointerId);
});
divider.addEventListener("pointermove", event =>
  divider.hasPointerCapture(event.pointerId) && setShare((100 * event.clientX) / innerWidth));
divider.addEventListener("keydown", ({ key }) => setShare(share + ({ ArrowLeft: -2, ArrowRight: 2 }[key] ?? 0)));
setShare(37);

// In the editor, Tab indents.
addEventListener("keydown", event => {
  if (event.key === "F6" && !document.querySelector("dialog[open]")) {
    event.preventDefault();
    const outside = event.shiftKey ? byId("problems").firstElementChild : document.querySelector("[role=tab][aria-selected=true]");
    (editor.hasTextFocus() ? outside : editor).focus();
  }
}, true);
