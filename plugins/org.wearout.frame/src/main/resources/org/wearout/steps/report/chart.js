// A chart: its panels with their titles and legends, drawn anew for each size.

const NARROWEST_PANEL = 340;
const PANEL_GAP = 20;

/** The legend entry that hides a layer. One without a name goes with the nearest like it in colour. */
function ownerOf(layers, index) {
  const { name, group } = layers[index];
  if (name || group < 0) return name;
  const band = isBand(layers[index]);
  const named = layers
    .map((layer, i) => ({ layer, far: Math.abs(i - index - 0.1) }))
    .filter(({ layer }) => layer.name && layer.group === group && (band || !isBand(layer)));
  return named.sort((a, b) => isBand(b.layer) - isBand(a.layer) || a.far - b.far)[0]?.layer.name ?? "";
}

function swatch(layer) {
  const mark =
    isDots(layer)
      ? svg("circle", { cx: 10, cy: 6, r: 3.5 })
      : svg("path", { d: isBand(layer) || layer.shape === "bars" ? "M2 1h16v10H2Z" : "M0 6h20" });
  return svg("svg", { width: 20, height: 12 }, painted({ ...layer, crowded: false }, [mark]));
}

/** The height that suits a panel of some width. */
function heightOf(panel, width, count) {
  const names = (panel.sideways ? panel.x : panel.y).names;
  if (names) return 32 + names.length * (names.length > 20 ? 18 : 32);
  return Math.max(200, Math.min(0.6 * width, count > 1 ? 300 : 420));
}

class Chart {
  #hidden = new Set();
  #size = {};

  constructor(element) {
    const { columns, panels } = JSON.parse(readable(element.dataset.chart));
    delete element.dataset.chart;
    Object.assign(this, { element, columns, panels });
    element.replaceChildren(...panels.map((panel) => this.#build(panel)));
  }

  #build(panel) {
    panel.layers.forEach((layer, i) => (layer.owner = ownerOf(panel.layers, i)));
    panel.holder = html("div", { class: "holder" });
    const [level, upright] = panel.sideways ? [panel.y, panel.x] : [panel.x, panel.y];
    const entries = panel.layers.filter((layer) => layer.name).map((layer) => this.#entry(layer));
    return html("div", { class: "panel" },
      html("header", {}, html("h3", {}, panel.title), html("p", { class: "reading" }, panel.subtitle)),
      html("div", {},
        html("p", { class: "upright" }, upright.label),
        panel.holder,
        html("p", { class: "level" }, level.label),
        html("div", { class: "legend" }, ...entries)));
  }

  #entry(layer) {
    const entry = button(layer.name, () => {
      if (!this.#hidden.delete(layer.name)) this.#hidden.add(layer.name);
      for (const other of this.element.querySelectorAll(".legend button")) {
        other.setAttribute("aria-pressed", !this.#hidden.has(other.textContent));
      }
      this.#paint();
    });
    entry.prepend(swatch(layer));
    return fill(entry, { "aria-pressed": true, title: "Hide or show" }, []);
  }

  /** Draws it for a width, with each row of panels higher by so many pixels than suits it. */
  draw(width, higher = 0) {
    if (width > 0 && (width !== this.#size.width || higher !== this.#size.higher)) {
      this.#size = { width, higher };
      this.#paint();
    }
  }

  #paint() {
    const { width, higher } = this.#size;
    const columns = Math.max(1, Math.min(this.columns, Math.floor(width / NARROWEST_PANEL)));
    const each = Math.floor((width - PANEL_GAP * (columns - 1)) / columns);
    this.rows = Math.ceil(this.panels.length / columns);
    this.element.style.setProperty("--columns", columns);
    for (const panel of this.panels) {
      const suited = heightOf(panel, each, this.panels.length);
      const least = (panel.sideways ? panel.x : panel.y).names ? suited : 140;
      const layers = panel.layers.filter((layer) => !this.#hidden.has(layer.owner));
      const drawing = plot(panel, layers, each, Math.max(least, suited + higher));
      panel.holder.replaceChildren(drawing.picture);
      followPointer(panel.holder, panel, drawing);
    }
  }
}
