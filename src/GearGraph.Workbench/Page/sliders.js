// A slider for each number that the model gives plainly. It edits the text, so what is seen is what is saved.
import { bench, isCurrent, notify, on } from "./bench.js";
import { byId, element, fill } from "./dom.js";
import { changeTo, source, text } from "./editor.js";
import { call, connection, latestOnly } from "./server.js";

const mostSliders = 120;
const box = byId("sliders").lastElementChild;

// What the user has slid to: {name, state, value}.
let wanted = null;
// The last slide: the sound draft that it started from, and the text that it gave. That may have faults, and a slider
// must still lead back out of them.
let last = null;
let isDragging = false;

const isSliding = () => last?.text === text();

// Wide enough to explore, in steps of a round size that lead back to the value itself.
function rangeOf({ value, isTeeth }) {
  if (isTeeth) {
    return { min: Math.max(1, Math.min(value - 10, Math.round(value / 2))), max: Math.max(2 * value, value + 20), step: 1 };
  }
  const size = Math.abs(value) || 1;
  const step = 10 ** Math.floor(Math.log10(size / (Number.isInteger(value) && size >= 10 && size < 20 ? 10 : 20)));
  const reach = Math.floor(size / step + 1e-9) * step;
  return { min: Number((value - reach).toFixed(12)), max: Number((value + reach).toFixed(12)), step };
}

const adjust = latestOnly(async signal => {
  const before = text();
  const { name, state, value } = wanted;
  const from = isCurrent() || !isSliding() || last.name !== name ? { ...bench.good.draft, text: before } : last.from;
  try {
    const changed = await call("adjust", { draft: from, name, state, value }, signal);
    if (text() === before) {
      const continues = isDragging && isSliding() && last.name === name;
      last = { name, state, from, text: changed.text };
      changeTo(changed.text, { continues });
      isDragging = true;
    }
  } catch (error) {
    signal.throwIfAborted();
    notify(error.message);
    // The text has not taken the value, so the slider goes back.
    last = isCurrent() ? null : last;
    show();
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

function show() {
  const sliders = bench.good?.sliders.slice(0, mostSliders) ?? [];
  byId("sliders").hidden = sliders.length === 0;
  fill(box, sliders.map(({ name, state, unit }) => [name, state, unit]), () => sliders.map(row));
  sliders.forEach((slider, index) => {
    const [, input, shown] = box.children[index].children;
    const isHeld = isSliding() && last.name === slider.name && last.state === slider.state;
    input.disabled = !connection.isUp || (bench.read.kind === "broken" && !isHeld);
    if (!isHeld || input.max === "") {
      // A value that was typed may lie beyond the range, or between its steps.
      input.value = slider.value;
      if (input.max === "" || input.valueAsNumber !== slider.value) {
        Object.assign(input, rangeOf(slider), { value: slider.value });
        // Room for the longest value, or the track would shrink under the pointer as digits come and go.
        const [, decimals = ""] = input.step.split(".");
        const widths = [input.min, input.max].map(end => `${Number(end).toFixed(decimals.length)} ${slider.unit}`.trim().length);
        shown.style.minWidth = `${Math.max(...widths)}ch`;
      }
      shown.value = `${Number(slider.value.toPrecision(6))} ${slider.unit}`;
    }
  });
}

on("read", show);
connection.addEventListener("change", show);

on("edit", () => (last = isSliding() ? last : null));

// Typing after a slide is a step of its own to undo.
box.addEventListener("focusout", () => source.pushStackElement());
