// Unsaved text, kept in the browser at each keystroke. A tab has its own copy, so that two tabs on one file lose nothing;
// the shared copy outlives the tab.
const prefix = "draft:";
const keyOf = (folder, { origin, name }) => prefix + JSON.stringify([folder, origin, name]);

function stores() {
  try {
    return [sessionStorage, localStorage];
  } catch {
    return [];
  }
}

// A draft is {text, version}, with the version of the file that it was made from.
export const draftOf = (folder, model) =>
  JSON.parse(stores().map(store => store.getItem(keyOf(folder, model))).find(Boolean) ?? null);

// False if the browser keeps nothing, or has no room.
export function keepDraft(folder, model, draft) {
  try {
    stores().forEach(store => store.setItem(keyOf(folder, model), JSON.stringify(draft)));
    return stores().length > 0;
  } catch {
    return false;
  }
}

// The shared copy stays if another tab has written it since.
export function dropDraft(folder, model) {
  const own = JSON.stringify(draftOf(folder, model));
  const key = keyOf(folder, model);
  stores().filter(store => store.getItem(key) === own).forEach(store => store.removeItem(key));
}

export const draftsIn = folder => Object.keys(stores().at(-1) ?? {})
  .filter(key => key.startsWith(prefix))
  .map(key => JSON.parse(key.slice(prefix.length)))
  .filter(([owner]) => owner === folder)
  .map(([, origin, name]) => ({ origin, name }));
