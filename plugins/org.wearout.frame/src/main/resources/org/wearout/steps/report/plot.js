// Draws one panel of a chart, as ChartJson describes it, in SVG.

const isBand = (layer) => layer.shape.endsWith("band");
const isStep = (layer) => layer.shape.startsWith("step");
const isDots = (layer) => layer.shape === "points" || layer.shape === "rug";
const tenth = (pixel) => Math.round(10 * Math.max(-1e5, Math.min(1e5, pixel))) / 10;

/** The margins, the ticks, and the pixel of each place, for a drawing of the given size. */
function layOut(panel, width, height) {
  const [level, upright] = panel.sideways ? [panel.y, panel.x] : [panel.x, panel.y];
  const widest = (labels) => Math.max(0, ...labels.map(textWidth));
  const top = 8;
  const twoLines = height / upright.names?.length > 28;
  const leftNames = upright.names?.map((name) => (twoLines ? wrap(name, 0.4 * width) : [shorten(name, 0.4 * width)]));
  const leftLabels = leftNames?.flat() ?? candidates(upright, height / 55).map((tick) => tick.label);
  const left = Math.ceil(widest(leftLabels)) + 12;
  const across = Math.max(20, width - left - 18);
  const lowNames = level.names?.map((name) => shorten(name, Math.max(120, across / level.names.length - 8)));
  const turned = lowNames && (widest(lowNames) + 6) * lowNames.length > across;
  const bottom = turned ? Math.ceil(widest(lowNames)) + 12 : 24;
  const down = Math.max(20, height - top - 24);
  const share = (axis, place) => (place - axis.start) / (axis.end - axis.start);
  const toRight = (place) => tenth(left + across * share(level, place));
  const toDown = (place) => tenth(top + down * (upright.names ? share(upright, place) : 1 - share(upright, place)));
  const lowRoom = (label) => (turned ? 13 : textWidth(label) + (lowNames ? 4 : 14));
  return {
    left, top, across, down, turned, level, upright, toRight, toDown, width,
    height: top + down + bottom,
    lowTicks: ticks({ ...level, names: lowNames }, across, 90, lowRoom),
    leftTicks: ticks({ ...upright, names: leftNames }, down, 55, () => (leftNames ? 13 : 18)),
    point: (x, y) => (panel.sideways ? [toRight(y), toDown(x)] : [toRight(x), toDown(y)]),
  };
}

function frameOf(box) {
  const { left, top, across, down } = box;
  const parts = [];
  for (const { at, label } of box.lowTicks) {
    const x = box.toRight(at);
    if (!box.level.names) parts.push(svg("path", { class: "grid", d: `M${x} ${top}v${down}` }));
    const half = textWidth(label) / 2;
    const position = box.turned
      ? { transform: `translate(${x + 4} ${top + down + 6}) rotate(-90)`, "text-anchor": "end" }
      : { x: Math.min(x, box.width - half), y: top + down + 17, "text-anchor": "middle" };
    parts.push(svg("text", position, label));
  }
  for (const { at, label } of box.leftTicks) {
    const y = box.toDown(at);
    if (!box.upright.names) parts.push(svg("path", { class: "grid", d: `M${left} ${y}h${across}` }));
    const lines = [label].flat();
    const where = (line) => ({ x: left - 6, y: y + 4 + 13 * (line - (lines.length - 1) / 2), "text-anchor": "end" });
    parts.push(...lines.map((text, line) => svg("text", where(line), text)));
  }
  return [...parts, svg("path", { class: "axis", d: `M${left} ${top}v${down}h${across}` })];
}

/** A layer's pixels: for each point, the middle and the two ends of what is drawn there. */
function pixelsOf(panel, layer, box) {
  const x = places(panel.x, layer, "x");
  const [y, low, high] = ["y", "low", "high"].map((field) => places(panel.y, layer, field));
  const base = panel.y.kind === "log" || panel.y.ticks ? panel.y.start : 0;
  const known = (place, otherwise) => (typeof place === "number" ? place : otherwise);
  return x.map((at, i) => {
    const middle = box.point(at, y[i] ?? (low[i] + high[i]) / 2);
    if (layer.shape === "bars") {
      return { middle, from: box.point(at + layer.left, base), to: box.point(at + layer.right, y[i]) };
    }
    if (layer.shape === "cells") {
      return { middle, from: box.point(at - 0.48, y[i] - 0.48), to: box.point(at + 0.48, y[i] + 0.48) };
    }
    return { middle, from: box.point(at, known(low[i], y[i])), to: box.point(at, known(high[i], y[i])) };
  });
}

function trace(points, steps) {
  return points.flatMap((point, i) => (steps && i > 0 ? [[point[0], points[i - 1][1]], point] : [point]));
}

const through = (points) => (points.length ? "M" + points.join("L") : "");
const rectangle = ({ from, to }) => `M${from}H${to[0]}V${to[1]}H${from[0]}Z`;
const dot = ({ middle }, r) => svg("circle", { cx: middle[0], cy: middle[1], r });

function cellsOf(layer, pixels) {
  return pixels.flatMap((cell, i) => {
    const value = layer.value[i];
    const paint = { fill: value < 0 ? layer.negative : layer.colour, "fill-opacity": Math.abs(value) };
    const roomy = Math.abs(cell.to[0] - cell.from[0]) > 34 && Math.abs(cell.to[1] - cell.from[1]) > 13;
    const where = { x: cell.middle[0], y: cell.middle[1] + 4, "text-anchor": "middle" };
    const text = svg("text", { ...where, class: Math.abs(value) > 0.75 ? "light" : "" }, (Math.round(100 * value) / 100).toFixed(2));
    return [svg("path", { d: rectangle(cell), ...paint }), ...(roomy ? [text] : [])];
  });
}

function marksOf(layer, pixels) {
  const edge = (end) => trace(pixels.map((pixel) => pixel[end]), isStep(layer));
  if (isBand(layer)) return [svg("path", { d: through([...edge("from"), ...edge("to").reverse()]) })];
  switch (layer.shape) {
    case "points":
    case "rug":
      return pixels.map((pixel) => dot(pixel, layer.crowded ? 2.1 : 3.5));
    case "bars":
      return [svg("path", { d: pixels.map(rectangle).join("") })];
    case "ranges":
      return pixels.flatMap((pixel) => [svg("path", { d: through([pixel.from, pixel.to]) }), dot(pixel, 3.5)]);
    case "cells":
      return cellsOf(layer, pixels);
    default:
      return [svg("path", { d: through(edge("middle")) })];
  }
}

function painted(layer, marks) {
  const classes = `layer ${layer.shape}${layer.crowded ? " crowded" : ""}`;
  return svg("g", { class: classes, color: layer.colour }, ...marks);
}

function guideOf(panel, guide, box) {
  const { left, top, across, down } = box;
  if (guide.atX === panel.sideways) {
    const y = box.toDown(guide.at);
    const where = { x: left + across - 4, y: y < top + 18 ? y + 15 : y - 5, "text-anchor": "end" };
    return svg("g", { class: "guide" }, svg("path", { d: `M${left} ${y}h${across}` }), svg("text", where, guide.label));
  }
  const x = box.toRight(guide.at);
  const fits = x + 5 + textWidth(guide.label) < box.width;
  const where = { x: fits ? x + 5 : x - 5, y: top + 13, "text-anchor": fits ? "start" : "end" };
  return svg("g", { class: "guide" }, svg("path", { d: `M${x} ${top}v${down}` }), svg("text", where, guide.label));
}

/** The drawing of the given layers, and their pixels for finding what a pointer is on. */
function plot(panel, layers, width, height) {
  const box = layOut(panel, width, height);
  const drawn = layers.map((layer) => ({ layer, pixels: pixelsOf(panel, layer, box) }));
  const [x, y, w, h] = [box.left, box.top - 4, box.across + 4, box.down + 5];
  // An inner svg clips without an id, which could clash with another view's in a KNIME report.
  const inner = svg("svg", { x, y, width: w, height: h, viewBox: `${x} ${y} ${w} ${h}` });
  inner.append(...drawn.map(({ layer, pixels }) => painted(layer, marksOf(layer, pixels))));
  const picture = svg("svg", { class: "plot", viewBox: `0 0 ${width} ${box.height}`, role: "img", "aria-label": panel.title });
  picture.append(...frameOf(box), inner, ...panel.guides.map((guide) => guideOf(panel, guide, box)));
  if (panel.layers.every((layer) => layer.x.length === 0)) {
    const middle = { x: box.left + box.across / 2, y: box.top + box.down / 2, "text-anchor": "middle" };
    picture.append(svg("text", middle, "Nothing to draw"));
  }
  return { picture, box, drawn };
}
