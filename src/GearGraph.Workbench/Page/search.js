// A search for teeth, or a synthesis: its progress, and its results to open.
import { bench, change, draft, notify, on } from "./bench.js";
import { button, byId, element, fitThumbnail, markup, sentence, thumbnail } from "./dom.js";
import { draftOf, keepDraft } from "./drafts.js";
import { text } from "./editor.js";
import { addressOf, call, connection } from "./server.js";
import { showTab, whileShown } from "./tabs.js";

const pollInterval = 150;

// {id, text, stamp}: the server's job, and the text and the state of the other files that it was started on.
let job = null;
let isRunning = false;
let verdict = "";

function whyOld() {
  if (job && job.text !== text()) {
    return "Old: the text has changed since";
  }
  return job && bench.good && job.stamp !== bench.good.stamp ? "Old: a file that it uses has changed since" : null;
}

function showControls() {
  const isRequest = bench.good?.kind === "request";
  const isAsked = isRequest || bench.good?.hasSearch;
  byId("search-tab").textContent = isRequest ? "Synthesis" : "Search";
  byId("start").textContent = isRequest ? "Synthesize" : "Search";
  byId("start").disabled = bench.read?.kind === "broken";
  byId("start").hidden = isRunning || !isAsked;
  byId("cancel").hidden = byId("progress").hidden = !isRunning;
  byId("search").querySelector(".hint").hidden = Boolean(isAsked || job);
  const why = whyOld();
  byId("search").classList.toggle("old", why !== null);
  byId("job-old").hidden = why === null;
  byId("job-old").textContent = why;
  if (!isRunning) {
    const offer = `Finds the best ${isRequest ? "gearboxes" : "teeth"} for what the text asks. You can go on typing meanwhile.`;
    byId("job-status").textContent = verdict || (isAsked ? offer : "");
  }
}

// As a draft of its own, under a name that no other has.
function openGearbox(model, index) {
  const stem = `${bench.model.name.split("/").at(-1).replace(/\.ya?ml$/i, "")}-${index + 1}`;
  const opened = { origin: "new", name: `${stem}.yaml` };
  for (let copy = 2; (draftOf(bench.folder, opened)?.text ?? model) !== model; copy++) {
    opened.name = `${stem}-${copy}.yaml`;
  }
  if (keepDraft(bench.folder, opened, { text: model, version: null })) {
    location.assign(addressOf(opened.origin, opened.name));
  } else {
    notify("this browser keeps no drafts, so the gearbox cannot open; allow it storage, or use 'geargraph synthesize --save'");
  }
}

async function useTeeth(index) {
  if (await change("job/use", { id: job.id, index })) {
    showTab("train");
    byId("train-tab").focus();
  }
}

function card({ heading, figures, model, picture }, index) {
  const onclick = () => (model ? openGearbox(model, index) : useTeeth(index));
  const pieces = figures.split(" · ").map(figure => element("span", {}, figure));
  return element("li", { class: "card" },
    picture && element("div", { class: "thumbnail" }, thumbnail(picture)),
    element("div", { class: "row" },
      element("div", { class: "grow" }, element("b", {}, heading), element("span", { class: "muted" }, pieces)),
      button(model ? "Open" : "Use these teeth", { onclick })));
}

function finish(words, outcome) {
  const hadFocus = document.activeElement === byId("cancel");
  [isRunning, verdict] = [false, words];
  byId("found").replaceChildren(...outcome?.results.map(card) ?? []);
  byId("found").querySelectorAll("svg").forEach(fitThumbnail);
  byId("job-report").replaceChildren(markup(outcome?.report));
  showControls();
  if (hadFocus) {
    byId("start").focus();
  }
}

function verdictOn({ isProven, results }, seconds) {
  const time = `${seconds.toFixed(seconds < 10 ? 2 : 0)} s`;
  if (!isProven) {
    return `Stopped after ${time}: ${results.length > 0 ? "the best so far" : "nothing found"}, not proven.`;
  }
  return results.length > 0 ? `Proven best, in ${time}.` : `Nothing fits, proven in ${time}.`;
}

async function follow() {
  isRunning = true;
  showControls();
  try {
    const { fraction, best, outcome, fault, seconds } = await call("job/status", { id: job.id });
    if (outcome || fault) {
      return finish(fault ? sentence(fault) : verdictOn(outcome, seconds), outcome);
    }
    byId("progress").value = fraction;
    byId("job-status").textContent = `${Math.floor(100 * fraction)} %, ${Math.floor(seconds)} s. ${best}`;
  } catch (error) {
    if (connection.isUp) {
      return finish(sentence(error.message));
    }
  }
  setTimeout(follow, connection.isUp ? pollInterval : 10 * pollInterval);
}

byId("start").addEventListener("click", async () => {
  job = null;
  finish("Starting…");
  isRunning = true;
  byId("progress").removeAttribute("value");
  byId("start").disabled = true;
  try {
    job = await call("job/start", draft());
    follow();
    byId("cancel").focus();
  } catch (error) {
    finish(sentence(error.message));
  }
});
byId("cancel").addEventListener("click", () => job && call("job/cancel", { id: job.id }).catch(error => notify(error.message)));

whileShown("search", showControls);
on("read", showControls);

// The server keeps a model's job through a reload, or a visit elsewhere.
call("job/find", bench.model).catch(() => null).then(found => {
  if (found && !job) {
    job = found;
    follow();
  }
});
