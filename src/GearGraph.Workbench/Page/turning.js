// Turns what the pictures mark with data-rates, its true degrees a second, on one clock that runs slow or fast.
import { bench, on } from "./bench.js";
import { byId } from "./dom.js";
import { editor } from "./editor.js";

// At the middle pace, the fastest part of any state turns this many degrees a second.
const easyRate = 110;
const restAfterKey = 120;
const calm = matchMedia("(prefers-reduced-motion: reduce)");

let groups = [];
// The train's own time, in seconds.
let seconds = 0;
let isPlaying = false;
let frame = null;
let restUntil = 0;

const isRealTime = () => byId("real-time").getAttribute("aria-pressed") === "true";

// Seconds of the train in one second on the page.
const timeScale = () => (isRealTime() ? 1 : (2 ** byId("pace").value * easyRate) / (6 * (bench.good?.fastest || 1)));

function showScale() {
  const scale = timeScale();
  const times = Number(Math.max(scale, 1 / scale).toPrecision(2)).toLocaleString("en");
  const pace = scale === 1 ? "" : `${times}× ${scale < 1 ? "slower" : "faster"}; `;
  const isStill = !bench.good?.fastest && !bench.good?.isTrial;
  byId("time-scale").textContent = isStill ? "Nothing turns; add 'speeds' to the text" : `${pace}+ is anticlockwise`;
  byId("pace").disabled = isRealTime();
}

// Only what is in sight is turned, as a face view is costly to paint.
const inSight = new Set();
const sight = new IntersectionObserver(changes =>
  changes.forEach(({ target, isIntersecting }) => inSight[isIntersecting ? "add" : "delete"](target)));
document.querySelectorAll("#pictures figure").forEach(figure => sight.observe(figure));

function pose(shown) {
  for (const { group, rate } of shown) {
    group.setAttribute("transform", `rotate(${(rate * seconds) % 360})`);
  }
}

function play(isOn) {
  isPlaying = isOn;
  byId("play").textContent = isOn ? "Pause" : "Play";
  cancelAnimationFrame(frame);
  let before;
  function step(now) {
    // A tab that was in the background resumes where it stopped.
    if (now > restUntil) {
      seconds += Math.min((now - (before ?? now)) / 1000, 0.1) * timeScale();
      pose(groups.filter(({ figure }) => inSight.has(figure)));
    }
    before = now;
    frame = requestAnimationFrame(step);
  }
  if (isOn) {
    frame = requestAnimationFrame(step);
  }
}

// Call it when a picture has been replaced.
export function takeUp() {
  groups = [...document.querySelectorAll("#pictures [data-rates]")]
    .map(group => ({ group, rate: Number(group.dataset.rates), figure: group.closest("figure") }))
    .filter(({ rate }) => rate !== 0);
  pose(groups);
}

byId("play").addEventListener("click", () => play(!isPlaying));
byId("pace").addEventListener("input", showScale);
byId("real-time").addEventListener("click", ({ target }) => {
  target.setAttribute("aria-pressed", !isRealTime());
  showScale();
});
calm.addEventListener("change", () => play(!calm.matches));
// With no graphics card, painting the turning teeth would hold back the new figures.
editor.onKeyDown(() => (restUntil = performance.now() + restAfterKey));
on("figures", showScale);
play(!calm.matches);
