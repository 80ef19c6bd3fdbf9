// Axes. A place is a position along an axis in evenly spaced units, between its start and its end.

/** The ticks within a power of ten, from the finest choice to the coarsest. */
const LOG_MULTIPLES = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1]];

/** The places of a layer's values. An unknown value has none. */
function places(axis, layer, field) {
  const values = layer[field + "At"] ?? layer[field] ?? [];
  return values.map((value) => (typeof value === "number" && axis.kind === "log" ? Math.log(value) : value));
}

/** A value of an axis in words, with more digits where the axis is short for its distance from 0. */
function written(axis, value, digits = 4) {
  if (axis.names) return axis.names[Math.round(value)];
  if (typeof value !== "number") return number(value);
  if (axis.kind === "whole") return String(Number(value.toFixed(2)));
  const far = axis.kind === "log" ? 1 : Math.max(Math.abs(axis.start), Math.abs(axis.end));
  const all = digits + Math.max(0, Math.floor(Math.log10(far / (axis.end - axis.start))));
  if (axis.kind !== "percent") return number(value, all);
  return number(100 * value, value > 0.999 && value < 1 ? Math.max(6, all) : all) + "%";
}

function roundValues(least, most, count, whole) {
  const rough = (most - least) / Math.max(4, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(whole ? 1 : 0, power * ([1, 2, 5].find((times) => times * power >= 0.65 * rough) ?? 10));
  const first = Math.ceil(least / step - 1e-9);
  const length = Math.floor(most / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, i) => (first + i) * step);
}

function logValues(axis, count) {
  const powers = [];
  for (let power = Math.floor(axis.start / Math.LN10); power <= axis.end / Math.LN10 + 1e-9; power++) {
    powers.push(power);
  }
  const inside = (value) => Math.log(value) >= axis.start - 1e-9 && Math.log(value) <= axis.end + 1e-9;
  const choices = LOG_MULTIPLES.map((all) => powers.flatMap((p) => all.map((m) => m * 10 ** p)).filter(inside));
  if (choices[0].length < 3) return roundValues(Math.exp(axis.start), Math.exp(axis.end), count, false);
  const stride = Math.ceil(choices.at(-1).length / Math.max(2, count));
  const fitting = choices.find((values) => values.length <= 1.4 * count + 1);
  return fitting?.length > 1 ? fitting : fitting ? choices[1] : choices.at(-1).filter((_, i) => i % stride === 0);
}

function candidates(axis, count) {
  if (axis.ticks) return axis.ticks;
  if (axis.names) return axis.names.map((label, at) => ({ at, label }));
  const log = axis.kind === "log";
  const values = log ? logValues(axis, count) : roundValues(axis.start, axis.end, count, axis.kind === "whole");
  return values.map((value) => ({ at: log ? Math.log(value) : value, label: written(axis, value, 6) }));
}

/** The ticks that fit on so many pixels. `room` gives the pixels that a label takes along the axis. */
function ticks(axis, pixels, spacing, room) {
  const kept = [];
  for (const tick of candidates(axis, pixels / spacing)) {
    const clear = (other) =>
      (Math.abs(other.at - tick.at) * pixels) / (axis.end - axis.start) >= (room(other.label) + room(tick.label)) / 2;
    if (kept.every(clear)) kept.push(tick);
  }
  return kept;
}
