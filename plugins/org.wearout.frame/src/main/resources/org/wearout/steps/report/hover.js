// Values under the pointer. Each is a point of the chart's data, never one read between points.

const REACH = 40;

const outside = (at, a, b) => Math.max(0, Math.min(a, b) - at, at - Math.max(a, b));

/** The point of a layer that a pointer is on, with how far off it is in pixels. */
function nearest({ layer, pixels }, [x, y]) {
  const joined = isBand(layer) || isStep(layer) || layer.shape === "line" || layer.shape === "dashed";
  let best = { far: Number.MAX_VALUE };
  pixels.forEach(({ middle, from, to }, index) => {
    const next = pixels[index + 1]?.middle ?? middle;
    const before = pixels[index - 1]?.middle ?? middle;
    let aside = outside(x, from[0], to[0]);
    if (isStep(layer)) aside = outside(x, middle[0], next[0]);
    else if (joined) aside = outside(x, (before[0] + middle[0]) / 2, (middle[0] + next[0]) / 2);
    // A line is read straight above or below the pointer. A point beats its line, a line its band.
    const far = Math.hypot(aside * (joined ? 10 : 1), outside(y, from[1], to[1])) + (isBand(layer) ? 14 : joined ? 3 : 0);
    if (far <= best.far) best = { far, layer, index, middle };
  });
  return best;
}

/** The lines of a tooltip, each a label and a value. */
function readings(panel, drawn, { layer, index }) {
  const x = layer.x[index];
  const span = (of, i) => `${written(panel.y, of.low[i])} to ${written(panel.y, of.high[i])}`;
  const lines = [[panel.x.label, (isStep(layer) ? "from " : "") + written(panel.x, x)]];
  if (layer.shape === "rug") return lines;
  if (isBand(layer)) return [...lines, [panel.y.label, span(layer, index)]];
  lines.push([panel.y.label, written(panel.y, layer.y[index])]);
  if (layer.shape === "cells") return [...lines, ["Correlation", number(layer.value[index], 3)]];
  if (layer.shape === "ranges") return [...lines, ["Limits", span(layer, index)]];
  const bands = drawn.map((other) => other.layer).filter((other) => isBand(other) && other.group === layer.group);
  const band = bands.length === 1 && layer.shape !== "points" && layer.shape !== "bars" ? bands[0] : undefined;
  const at = band && isStep(band) === isStep(layer) ? band.x.lastIndexOf(x) : -1;
  return at < 0 ? lines : [...lines, [band.name || "Shaded", span(band, at)]];
}

/** Shows the values under the pointer in a box within `holder`. */
function followPointer(holder, panel, { picture, box, drawn }) {
  const tip = html("div", { class: "tip", role: "status", hidden: "" });
  const ring = svg("circle", { class: "ring", r: 5, hidden: "" });
  const hide = () => [tip, ring].forEach((element) => element.setAttribute("hidden", ""));
  const show = (event) => {
    const frame = picture.getBoundingClientRect();
    const zoom = frame.width / box.width;
    const at = [(event.clientX - frame.left) / zoom, (event.clientY - frame.top) / zoom];
    const hit = drawn.map((one) => nearest(one, at)).reduce((a, b) => (b.far <= a.far ? b : a), { far: REACH });
    const off = outside(at[0], box.left, box.left + box.across) + outside(at[1], box.top, box.top + box.down);
    if (!hit.layer || off > 6) return hide();
    const lines = readings(panel, drawn, hit).map(([label, value]) => html("div", {}, label && label + ": ", html("b", {}, value)));
    tip.replaceChildren(html("strong", {}, hit.layer.name || hit.layer.owner), ...lines);
    [tip, ring].forEach((element) => element.removeAttribute("hidden"));
    fill(ring, { cx: hit.middle[0], cy: hit.middle[1] }, []);
    const [x, y] = [at[0] * zoom, at[1] * zoom];
    tip.style.left = Math.max(0, x + 14 + tip.offsetWidth < frame.width ? x + 14 : x - 14 - tip.offsetWidth) + "px";
    tip.style.top = Math.max(0, Math.min(y + 14, frame.height - tip.offsetHeight)) + "px";
  };
  picture.append(ring);
  holder.append(tip);
  picture.addEventListener("pointermove", show);
  picture.addEventListener("pointerdown", show);
  picture.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && hide());
}
