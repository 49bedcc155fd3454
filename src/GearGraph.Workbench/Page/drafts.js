// Unsaved text, kept in the browser at each keystroke. Each tab writes under a key of its own, so that two tabs on one file
// lose nothing. A draft has its text, the version of the file that it was made from, and whether it is still that file's text.
const prefix = "draft:";

// Null if the browser keeps nothing for this page.
const store = (() => {
  try {
    sessionStorage.tab ??= crypto.randomUUID();
    return localStorage;
  } catch {
    return null;
  }
})();

const keyOf = (folder, { origin, name }) => prefix + JSON.stringify([folder, origin, name, sessionStorage.tab]);

// Those of all tabs, this one's first and then the latest.
export function draftsIn(folder) {
  const drafts = Object.keys(store ?? {}).filter(key => key.startsWith(prefix)).map(key => {
    const [owner, origin, name, tab] = JSON.parse(key.slice(prefix.length));
    return { ...JSON.parse(store[key]), key, owner, origin, name, isOwn: tab === sessionStorage.tab };
  });
  return drafts.filter(({ owner }) => owner === folder).sort((a, b) => b.isOwn - a.isOwn || b.time - a.time);
}

export const draftOf = (folder, model) => draftsIn(folder).find(({ origin, name }) => origin === model.origin && name === model.name);

// False if the browser keeps nothing, or has no room.
export function keepDraft(folder, model, { text, version, isUntouched }) {
  try {
    store.setItem(keyOf(folder, model), JSON.stringify({ text, version, isUntouched, time: Date.now() }));
    return true;
  } catch {
    return false;
  }
}

export const discard = ({ key }) => store.removeItem(key);

export const dropDraft = (folder, model) => store?.removeItem(keyOf(folder, model));

// Makes another tab's draft this one's. If that tab is still open, it writes its own again.
export function takeDraft(folder, model) {
  const draft = draftOf(folder, model);
  if (draft && !draft.isOwn && keepDraft(folder, model, draft)) {
    discard(draft);
  }
  return draft;
}
