// The page as a whole: its size, paper, and showing one part alone.

/** The pixels across a sheet of A4 or Letter, within its margins. */
const PAPER = 700;

class Page {
  main = document.querySelector("main");
  selection = new Selection();
  charts = [...this.main.querySelectorAll("[data-chart]")].map((element) => new Chart(element));
  doubts = this.main.querySelector("details.warnings");
  absent = html("p", { hidden: "" }, "This view has no such part. If it is an output, add its port and execute the node.");
  #part = "";
  #onPaper = false;

  constructor() {
    const texts = document.createTreeWalker(this.main, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) texts.currentNode.data = readable(texts.currentNode.data);
    this.main.querySelectorAll(".table").forEach((element) => new Table(element, this.selection));
    this.main.append(this.absent);
    this.showOnly(location.hash.slice(1));
    addEventListener("hashchange", () => this.showOnly(location.hash.slice(1)));
    addEventListener("resize", () => this.#fit());
    addEventListener("beforeprint", () => this.#usePaper(true));
    addEventListener("afterprint", () => this.#usePaper(false));
  }

  /** Shows one part, or with a blank name all. The doubts stay, since they bear on every part. */
  showOnly(part) {
    this.#part = part;
    const chosen = [...this.main.querySelectorAll("[data-part]")].filter((element) => element.dataset.part === part);
    const kept = [...chosen, this.doubts, this.absent].filter(Boolean);
    for (const element of this.main.querySelectorAll("main > *, .opening > *, .opening > section > *")) {
      element.hidden = part !== "" && !kept.some((other) => other.contains(element) || element.contains(other));
    }
    this.absent.hidden = part === "" || chosen.length > 0;
    chosen.forEach((element) => (element.open = true));
    if (this.doubts) this.doubts.open = part === "" || part === "answer";
    this.main.classList.toggle("alone", part !== "");
    this.#fit();
  }

  /** Draws the charts for the window. One that is shown alone fills it. */
  #fit() {
    if (this.#onPaper) return;
    const draw = (chart, higher) => chart.draw(chart.element.clientWidth, higher);
    const visible = this.charts.filter((chart) => chart.element.clientWidth > 0);
    visible.forEach((chart) => draw(chart, 0));
    if (this.#part !== "" && visible.length === 1) {
      const spare = innerHeight - 12 - (this.main.getBoundingClientRect().bottom + scrollY);
      draw(visible[0], Math.floor(spare / visible[0].rows));
    }
  }

  #usePaper(on) {
    this.#onPaper = on;
    this.main.classList.toggle("paper", on);
    this.main.style.maxWidth = on ? PAPER + "px" : "";
    this.main.style.width = on ? PAPER + "px" : "";
    if (on && this.doubts) this.doubts.open = true;
    if (on) this.charts.forEach((chart) => chart.draw(PAPER));
    for (const table of this.main.querySelectorAll("table")) {
      table.style.zoom = "";
      if (on && table.offsetWidth > PAPER) table.style.zoom = (0.96 * PAPER) / table.offsetWidth;
    }
    this.main.style.width = "";
    this.#fit();
  }

  /** The page as it would be printed, as one element that needs no script. */
  still() {
    this.#usePaper(true);
    const copy = this.main.cloneNode(true);
    this.#usePaper(false);
    copy.querySelectorAll("[hidden], input, .tick, .more button, .folded:not([open])").forEach((element) => element.remove());
    copy.prepend(document.querySelector("style").cloneNode(true));
    return copy.outerHTML;
  }
}

shareWithKnime(new Page());
