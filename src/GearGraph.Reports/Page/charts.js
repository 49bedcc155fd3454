// Shows a chart's values where the pointer is, or where the arrow keys lead. ChartReadings.cs gives the points.
(() => {
  "use strict";
  const svgSpace = "http://www.w3.org/2000/svg";
  const charts = new WeakMap();
  // A series that has no point this near, in pixels, is not read.
  const reach = 12;

  function chartOf(box) {
    if (!charts.has(box)) {
      const chart = JSON.parse(box.dataset.readings);
      chart.stops = [...new Set(chart.series.flatMap(series => series.points.map(([left]) => left)))].sort((a, b) => a - b);
      chart.cursor = box.querySelector("svg").appendChild(document.createElementNS(svgSpace, "g"));
      chart.label = box.appendChild(Object.assign(document.createElement("output"), { className: "reading" }));
      charts.set(box, chart);
    }
    return charts.get(box);
  }

  const nearest = (items, distance) => items.reduce((best, item) => (distance(item) < distance(best) ? item : best), items[0]);

  function shape(name, attributes) {
    const element = document.createElementNS(svgSpace, name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    return element;
  }

  function read(box, left, top) {
    const chart = chartOf(box);
    chart.stop = nearest(chart.stops, stop => Math.abs(stop - left));
    const found = chart.series
      .map(({ name, points }) => ({ name, point: nearest(points, ([x, y]) => Math.abs(x - chart.stop) + Math.abs(y - top) / 1e4) }))
      .filter(({ point }) => point && Math.abs(point[0] - chart.stop) <= reach);
    const isShared = found.every(({ point }) => point[2] === found[0].point[2]);
    const lines = found.map(({ name, point: [, , x, y] }) => `${name || chart.y}: ${y}${isShared ? "" : ` at ${x}`}`);
    const heading = isShared ? `${chart.x}: ${found[0]?.point[2]}` : `${chart.y} at ${chart.x}`;
    chart.label.textContent = found.length > 0 ? [heading, ...lines].join("\n") : "";
    chart.label.classList.toggle("left", chart.stop > chart.width / 2);
    chart.cursor.setAttribute("class", "cursor");
    chart.cursor.replaceChildren(
      shape("line", { x1: chart.stop ?? 0, x2: chart.stop ?? 0, y1: 0, y2: chart.height }),
      ...found.map(({ point: [cx, cy] }) => shape("circle", { cx, cy, r: 4 })));
  }

  function clear({ target }) {
    const chart = charts.get(target);
    chart?.cursor.replaceChildren();
    chart?.label.replaceChildren();
  }

  document.addEventListener("pointermove", event => {
    const box = event.target.closest?.("[data-readings]");
    if (box) {
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(box.querySelector("svg").getScreenCTM().inverse());
      read(box, at.x, at.y);
    }
  });
  document.addEventListener("keydown", event => {
    const step = { ArrowLeft: -1, ArrowRight: 1, PageUp: -20, PageDown: 20, Home: -1e9, End: 1e9 }[event.key];
    if (step && event.target.dataset?.readings) {
      const { stops, stop } = chartOf(event.target);
      read(event.target, stops[Math.max(0, Math.min(stops.length - 1, stops.indexOf(stop) + step))], 0);
      event.preventDefault();
    }
  });
  document.addEventListener("pointerleave", clear, true);
  document.addEventListener("focusout", clear);
})();
