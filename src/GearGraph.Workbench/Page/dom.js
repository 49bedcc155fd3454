// Builds the page's own elements. A string among the children is always text, so users' words stay text.
export const byId = id => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      made.addEventListener(name.slice(2), value);
    } else if (value !== null && value !== undefined) {
      made.setAttribute(name, value);
    }
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

export const button = (label, attributes) => element("button", { type: "button", ...attributes }, label);

// The engine's messages start in lower case, and have no full stop.
export const sentence = message => `${message[0].toUpperCase()}${message.slice(1)}.`;

export const noteList = notes => element("ul", { class: "notes-list" }, notes.map(note => element("li", {}, sentence(note))));

// Only for markup that the engine has written, and so has escaped.
export const markup = html => document.createRange().createContextualFragment(html ?? "");

// Builds a box's children anew only if what they stand for has changed, so that focus and a drag survive each keystroke.
export function fill(box, subject, build) {
  const key = JSON.stringify(subject);
  if (box.filledFor !== key) {
    box.filledFor = key;
    box.replaceChildren(...build());
  }
}

// Lets the arrow keys step through tabs or radio buttons.
export function stepWithArrows(group) {
  group.addEventListener("keydown", event => {
    const items = [...group.children].filter(item => !item.hidden);
    const at = items.indexOf(event.target);
    const next = items.at({ ArrowLeft: at - 1, ArrowRight: (at + 1) % items.length, Home: 0, End: -1 }[event.key] ?? Infinity);
    if (next) {
      event.preventDefault();
      next.focus();
      next.click();
    }
  });
}

// Leaves out a picture's heading, which a card has already.
export function thumbnail(svg) {
  const picture = markup(svg).querySelector("svg");
  picture.querySelector(".heading")?.remove();
  return picture;
}

export function fitThumbnail(picture) {
  picture.querySelector(":scope > rect")?.remove();
  const { x, y, width, height } = picture.getBBox();
  if (width > 0) {
    picture.setAttribute("viewBox", `${x - 4} ${y - 4} ${width + 8} ${height + 8}`);
  }
}

export function download(name, content) {
  const address = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
