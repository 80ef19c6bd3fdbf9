// Elements and numbers. Text only ever enters the page as text nodes, never as markup.

const SVG = "http://www.w3.org/2000/svg";

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS(SVG, tag), attributes, children);

function button(label, action) {
  const element = html("button", { type: "button" }, label);
  element.addEventListener("click", action);
  return element;
}

/** A number as the report's sentences write it: so many digits, but all of those before the point. */
function number(value, digits = 4) {
  if (typeof value !== "number") return "unknown";
  if (!Number.isFinite(value)) return value > 0 ? "infinite" : "minus infinite";
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size >= 1e15 || size < 1e-4) return value.toExponential(digits - 1).replace(/\.?0+e/, "e");
  const decimals = Math.min(20, Math.max(0, digits - 1 - Math.floor(Math.log10(size))));
  return value.toLocaleString("en-US", { maximumFractionDigits: decimals });
}

const ruler = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
ruler.font = "12px system-ui, sans-serif";

const textWidth = (text) => ruler.measureText(text).width;

/** A name that is too wide loses its middle, since names that start alike differ at the end. */
function shorten(name, width) {
  const letters = [...name];
  let text = name;
  for (let half = Math.min(40, letters.length >> 1); half > 0 && textWidth(text) > width; half--) {
    text = letters.slice(0, half).join("") + "\u2026" + letters.slice(-half).join("");
  }
  return text;
}

/** A name on one line or, if that is too wide, on two. */
function wrap(name, width) {
  const breaks = [...name.matchAll(/[ =_:,]/g)].map((match) => match.index + 1);
  if (textWidth(name) <= width || breaks.length === 0) return [shorten(name, width)];
  const at = breaks.sort((a, b) => Math.abs(a - name.length / 2) - Math.abs(b - name.length / 2))[0];
  return [name.slice(0, at), name.slice(at)].map((line) => shorten(line.trim(), width));
}

const glyphs = new Map();

function glyph(letter) {
  if (!glyphs.has(letter)) {
    ruler.clearRect(0, 0, 24, 24);
    ruler.fillText(letter, 2, 16);
    glyphs.set(letter, ruler.getImageData(0, 0, 24, 24).data.join());
  }
  return glyphs.get(letter);
}

/** The text, with the number of each character that no font has, in place of boxes that look alike. */
function readable(text) {
  const boxed = (letter) => glyph(letter) === glyph("\u{10ffff}") && glyph(letter) !== glyph("A");
  const code = (letter) => `[${letter.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}]`;
  return text.replace(/(?![\0-\u024f])[\p{L}\p{N}\p{S}]/gu, (letter) => (boxed(letter) ? code(letter) : letter));
}
