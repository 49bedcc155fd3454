// A slider for each number that the model gives plainly. It edits the text, so what is seen is what is saved.
import { bench, isCurrent, notify, on } from "./bench.js";
import { byId, element, fill } from "./dom.js";
import { changeTo, source, text } from "./editor.js";
import { call, latestOnly } from "./server.js";

const mostSliders = 120;
const box = byId("sliders").lastElementChild;

// What the user has slid to: {name, state, value}.
let wanted = null;
// The last slide: the sound draft that it started from, and the text that it gave. That may have faults, and a slider
// must still lead back out of them.
let last = null;
let isDragging = false;

const isSliding = () => last?.text === text();

// Wide enough to explore, in steps of a round size.
function rangeOf({ value, isTeeth }) {
  if (isTeeth) {
    return { min: Math.max(1, Math.min(value - 10, Math.round(value / 2))), max: Math.max(2 * value, value + 20), step: 1 };
  }
  const size = Math.abs(value) || 1;
  const step = 10 ** Math.floor(Math.log10(size / (Number.isInteger(value) && size >= 10 ? 10 : 20)));
  const round = number => Number((Math.round(number / step) * step).toPrecision(12));
  return { min: round(value > 0 ? 0 : value - size), max: round(value < 0 ? 0 : value + size), step };
}

const adjust = latestOnly(async signal => {
  const before = text();
  const { name, state, value } = wanted;
  const from = isCurrent() || !isSliding() || last.name !== name ? { ...bench.good.draft, text: before } : last.from;
  try {
    const changed = await call("adjust", { draft: from, name, state, value }, signal);
    if (text() === before) {
      changeTo(changed.text, { continues: isDragging && isSliding() && last.name === name });
      last = { name, state, from, text: changed.text };
      isDragging = true;
    }
  } catch (error) {
    signal.throwIfAborted();
    notify(error.message);
  }
}, 5000);

function row({ name, state, unit }) {
  const label = state === null ? name : `${name} in ${state}`;
  const shown = element("output");
  function oninput({ target }) {
    wanted = { name, state, value: target.valueAsNumber };
    shown.value = `${target.value} ${unit}`;
    adjust();
  }
  const onpointerdown = () => (isDragging = false);
  const input = element("input", { type: "range", "aria-label": label, oninput, onpointerdown, onfocus: onpointerdown });
  return element("label", { "data-part": name, title: label }, element("span", {}, label), input, shown);
}

on("read", () => {
  const sliders = bench.good?.sliders.slice(0, mostSliders) ?? [];
  byId("sliders").hidden = sliders.length === 0;
  fill(box, sliders.map(({ name, state, unit }) => [name, state, unit]), () => sliders.map(row));
  sliders.forEach((slider, index) => {
    const [, input, shown] = box.children[index].children;
    const isHeld = isSliding() && last.name === slider.name && last.state === slider.state;
    input.disabled = bench.read.kind === "broken" && !isHeld;
    if (!isHeld) {
      const isInRange = input.max !== "" && slider.value >= Number(input.min) && slider.value <= Number(input.max);
      Object.assign(input, isInRange ? {} : rangeOf(slider), { value: slider.value });
      shown.value = `${Number(slider.value.toPrecision(6))} ${slider.unit}`;
    }
  });
});

// Typing after a slide is a step of its own to undo.
box.addEventListener("focusout", () => source.pushStackElement());
