// The model's file: opening, saving, changes on the disk, and conflicts.
import { bench, draft, notify, on, refresh } from "./bench.js";
import { byId, download, sentence } from "./dom.js";
import { dropDraft, keepDraft, takeDraft } from "./drafts.js";
import { changeTo, looks, monaco, source, startWith, text } from "./editor.js";
import { addressOf, call, connection } from "./server.js";

const watchInterval = 700;

// What the text here was made from: {text, version}. With no file, the version is null.
let base;
// What the disk holds instead, while the two are in conflict.
let rival = null;
let isKept = true;
let isGone = false;
// Counts up as each save starts and ends, so that a look at the disk which overlaps one is not believed.
let saves = 0;

const isFile = () => bench.model.origin === "file";
const isChanged = () => text() !== base.text;

function showStatus() {
  const isUnsaved = isChanged() || isGone;
  const status = isGone ? "Not on the disk"
    : isUnsaved ? "Not saved"
    : isFile() ? "Saved" : "Bundled model; saving makes a copy";
  byId("name").textContent = bench.model.name;
  byId("saved").textContent = status;
  byId("saved").classList.toggle("unsaved", isUnsaved);
  byId("conflict").hidden = rival === null;
  byId("undo").disabled = !source.canUndo();
  document.title = `${isUnsaved ? "• " : ""}${bench.model.name} – GearGraph`;
}

// If the file is gone, the text here is all that is left of it.
function keep() {
  if (isChanged() || isGone) {
    isKept = keepDraft(bench.folder, bench.model, { text: text(), version: base.version, isUntouched: !isChanged() });
  } else {
    dropDraft(bench.folder, bench.model);
  }
  showStatus();
}

function takeBase({ text: content, version }) {
  [base, rival, isGone] = [{ text: content, version }, null, false];
  keep();
}

// Text that the user has not touched follows the disk.
function meetDisk(disk) {
  [rival, isGone] = [null, disk.version === null];
  if (isGone) {
    keep();
  } else if (disk.version === base.version || disk.text === text()) {
    takeBase(disk);
  } else if (isChanged()) {
    rival = disk;
    showStatus();
  } else {
    changeTo(disk.text);
    source.pushStackElement();
    takeBase(disk);
  }
}

async function watch(lastStamp) {
  let stamp = lastStamp;
  try {
    const before = saves;
    const disk = await call("watch", { name: isFile() ? bench.model.name : null, uses: bench.read?.uses ?? [] });
    stamp = disk.stamp;
    if (disk.version !== (isGone ? null : (rival ?? base).version) && before % 2 === 0) {
      const opened = await call("open", bench.model);
      if (saves === before) {
        meetDisk(opened);
      }
    } else if (stamp !== lastStamp) {
      refresh();
    }
  } catch {
    // A lost connection shows its own banner, and a file that cannot be read says so when it is saved.
  }
  setTimeout(watch, watchInterval, stamp);
}

async function write(name, version, side) {
  saves++;
  try {
    return await call("save", { draft: draft(), name, version, keep: side });
  } finally {
    saves++;
  }
}

const alsoWritten = ({ also }) => also.length > 0 && `also written: ${also.join(", ")}`;

async function save(side) {
  if (!isFile()) {
    return askName();
  }
  if (saves % 2 === 1) {
    return;
  }
  try {
    const outcome = await write(bench.model.name, (side ? rival : base).version, side);
    if (outcome.isConflict) {
      rival = outcome;
      showStatus();
      return compare();
    }
    if (side === "disk") {
      changeTo(outcome.text);
      source.pushStackElement();
    }
    takeBase(outcome);
    notify(side ? outcome.also.length > 0 && `the other version is kept as ${outcome.also[0]}` : alsoWritten(outcome));
  } catch (error) {
    notify(`not saved: ${error.message}`);
  }
}

function askName() {
  byId("save-folder").textContent = bench.folder;
  byId("save-name").value = isFile() ? bench.model.name : bench.model.name.split("/").at(-1);
  byId("save-fault").textContent = "";
  byId("save-dialog").showModal();
  byId("save-name").select();
}

async function saveAs(event) {
  event.preventDefault();
  const typed = byId("save-name").value.trim().replaceAll("\\", "/");
  const name = /\.ya?ml$/i.test(typed) ? typed : `${typed}.yaml`;
  try {
    const outcome = await write(name, isFile() && name === bench.model.name ? base.version : null);
    if (outcome.isConflict) {
      throw new Error(`${name} exists, and was left as it is; choose another name`);
    }
    dropDraft(bench.folder, bench.model);
    bench.model = { origin: "file", name };
    history.replaceState(history.state, "", addressOf("file", name));
    takeBase(outcome);
    notify(alsoWritten(outcome));
    byId("save-dialog").close();
    refresh();
  } catch (error) {
    byId("save-fault").textContent = sentence(error.message);
  }
}

let difference;

function compare() {
  byId("conflict-dialog").showModal();
  const options = { ...looks, readOnly: true, useInlineViewWhenSpaceIsLimited: false, diffWordWrap: "on" };
  difference ??= monaco.editor.createDiffEditor(byId("difference"), options);
  const shown = difference.getModel()
    ?? { original: monaco.editor.createModel("", "yaml"), modified: monaco.editor.createModel("", "yaml") };
  shown.original.setValue(rival.text);
  shown.modified.setValue(text());
  difference.setModel(shown);
  difference.revealFirstDiff();
}

function listen() {
  byId("save").addEventListener("click", () => save());
  byId("save-as").addEventListener("click", askName);
  byId("save-dialog").addEventListener("submit", saveAs);
  byId("compare").addEventListener("click", compare);
  byId("download-text").addEventListener("click", () => download(bench.model.name.split("/").at(-1), text()));
  for (const choice of document.querySelectorAll("dialog :is([data-close], [data-keep])")) {
    choice.addEventListener("click", () => {
      choice.closest("dialog").close();
      if (choice.dataset.keep && rival) {
        save(choice.dataset.keep);
      }
    });
  }
  addEventListener("keydown", event => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s" && !event.altKey) {
      event.preventDefault();
      if (!document.querySelector("dialog[open]")) {
        (event.shiftKey ? askName : save)();
      }
    }
  }, true);
  // Leaving loses nothing, unless the browser would not keep the draft.
  addEventListener("beforeunload", event => isChanged() && !isKept && event.preventDefault());
  connection.addEventListener("change", () => (byId("offline").hidden = connection.isUp));
  addEventListener("pagehide", keep);
  on("edit", keep);
}

export async function open() {
  const opened = await call("open", bench.model);
  [bench.folder, base] = [opened.folder, opened];
  const unsaved = takeDraft(bench.folder, bench.model);
  startWith(opened.text || (unsaved?.text ?? ""));
  if (unsaved) {
    changeTo(unsaved.text);
    source.pushStackElement();
  }
  if (isFile()) {
    base = unsaved ? { text: unsaved.isUntouched ? unsaved.text : null, version: unsaved.version } : opened;
    meetDisk(opened);
  }
  keep();
  listen();
  watch("");
}
