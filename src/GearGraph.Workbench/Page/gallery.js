// The first page: unsaved work, the user's files, and the bundled models.
import { button, byId, element, fitThumbnail, sentence, thumbnail } from "./dom.js";
import { discard, draftsIn } from "./drafts.js";
import { addressOf, call } from "./server.js";

// By the origin of a model, or by its folder among the examples.
const headings = {
  draft: "Not saved yet",
  file: "In this folder",
  starter: "Start from",
  gearboxes: "Gearboxes",
  reducers: "Reducers and clocks",
  drivelines: "Vehicles, robots and machines",
  elements: "Bevels, worms, belts and screws",
  textbook: "Textbook trains",
  search: "Find the teeth",
  synthesis: "Find a whole gearbox",
  strength: "Strength",
  dynamics: "Shifts in time",
};

const pictured = new IntersectionObserver(boxes => boxes.filter(box => box.isIntersecting).forEach(async ({ target }) => {
  pictured.unobserve(target);
  const svg = await call("thumbnail", target.model).catch(() => null);
  if (svg) {
    fitThumbnail(target.appendChild(thumbnail(svg)));
  }
}), { rootMargin: "300px" });

function card(entry, group) {
  const { origin, name, title, description } = entry;
  const hasPicture = !["draft", "file", "synthesis"].includes(group);
  const picture = hasPicture && Object.assign(element("div", { class: "thumbnail", "aria-hidden": true }), { model: { origin, name } });
  if (picture) {
    pictured.observe(picture);
  }
  const link = element("a", { href: addressOf(origin, name) },
    picture, element("b", {}, title ?? name), title && element("span", { class: "muted" }, description ?? name));
  function onclick() {
    if (confirm(`Discard the unsaved text of ${name}?`)) {
      discard(entry);
      link.parentElement.remove();
    }
  }
  return element("li", {}, link, group === "draft" && button("Discard", { onclick, "aria-label": `Discard ${name}` }));
}

try {
  const { folder, entries } = await call("gallery", {});
  const groupOf = ({ origin, name }) => (origin === "example" ? name.split("/")[0] : origin);
  // Where two tabs have left a draft of one model, the second shows once the first is dealt with.
  const drafts = [...Map.groupBy(draftsIn(folder), ({ origin, name }) => `${origin}/${name}`).values()].map(([first]) => first);
  const groups = { draft: drafts, ...Object.groupBy(entries, groupOf) };
  const order = [...new Set([...Object.keys(headings), ...Object.keys(groups)])].filter(group => groups[group]);
  byId("groups").append(...order.map(group => element("section", {},
    element("h2", {}, headings[group] ?? group), element("ul", {}, groups[group].map(entry => card(entry, group))))));
  byId("folder").textContent = folder;
  byId("message").textContent = "";
} catch (error) {
  byId("message").textContent = sentence(error.message);
}

byId("filter").addEventListener("input", ({ target }) => {
  const cards = [...document.querySelectorAll("section li")];
  const wordsOf = item => `${item.querySelector("b").textContent} ${item.querySelector(".muted")?.textContent ?? ""}`.toLowerCase();
  cards.forEach(item => (item.hidden = !wordsOf(item).includes(target.value.trim().toLowerCase())));
  byId("message").textContent = cards.every(item => item.hidden) ? "No model has those words." : "";
});

// The browser's Back button may bring a page that was frozen before the last draft was made.
addEventListener("pageshow", event => event.persisted && location.reload());
