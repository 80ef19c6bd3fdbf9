// Tables that sort and search, and whose units can be selected.

/** Tables of up to so many rows have no search field. */
const SHORT_TABLE = 8;

const byText = new Intl.Collator("en", { numeric: true }).compare;
const cellNumber = (text) => Number(text.replaceAll(",", "").replace("minus ", "-").replace("infinite", "1e999"));

/** The selected rows of the page's input, shared by its tables. */
class Selection {
  rows = new Set();
  /** Each is called with the mode, the rows, and whether the page's reader made the change. */
  listeners = [];

  change(mode, rows, own) {
    if (mode === "REPLACE") this.rows.clear();
    for (const row of rows) this.rows[mode === "REMOVE" ? "delete" : "add"](row);
    this.listeners.forEach((listener) => listener(mode, rows, own));
  }
}

class Table {
  #query = "";
  #all = false;
  #sorted = {};

  constructor(element, selection) {
    this.selection = selection;
    this.body = element.querySelector("tbody");
    this.shown = Number(element.dataset.shown);
    this.total = Number(element.dataset.rows);
    this.rows = [...this.body.rows].map((row) => ({ row, cells: [...row.cells].map((cell) => cell.textContent.trim()) }));
    this.order = this.rows;
    this.heads = [...element.querySelectorAll("th")];
    this.count = html("span");
    this.unfold = button("", () => {
      this.#all = !this.#all;
      this.#update();
    });
    this.clear = button("Clear the selection", () => selection.change("REPLACE", [], true));
    element.querySelector(".more").replaceChildren(this.count, this.unfold, this.clear);
    if (this.rows.length > 1) this.heads.forEach((head, column) => this.#sortable(head, column));
    if (this.rows.length > SHORT_TABLE) this.#searchable(element);
    if (this.body.querySelector("[data-row]")) this.#selectable();
    this.#update();
  }

  #sortable(head, column) {
    head.replaceChildren(button(head.textContent, () => this.#sort(head, column)));
  }

  /** Sorts upwards, then downwards, then as at first. Empty cells stay last. */
  #sort(head, column) {
    const sign = this.#sorted.head !== head ? 1 : this.#sorted.sign === 1 ? -1 : 0;
    this.#sorted = sign ? { head, sign } : {};
    this.heads.forEach((other) => other.removeAttribute("aria-sort"));
    if (sign) head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const compare = head.classList.contains("n") ? (a, b) => cellNumber(a) - cellNumber(b) || 0 : byText;
    const byCell = (a, b) => (a === "" || b === "" ? (a === "") - (b === "") : sign * compare(a, b));
    this.order = sign ? [...this.rows].sort((a, b) => byCell(a.cells[column], b.cells[column])) : this.rows;
    this.body.append(...this.order.map(({ row }) => row));
    this.#update();
  }

  #searchable(element) {
    const field = html("input", { type: "search", placeholder: "Search", "aria-label": "Search this table" });
    field.addEventListener("input", () => {
      this.#query = field.value.trim().toLowerCase();
      this.#update();
    });
    element.prepend(field);
  }

  #selectable() {
    const tick = (label, rows) => {
      const box = html("input", { type: "checkbox", "aria-label": label });
      box.addEventListener("change", () => {
        this.selection.change(box.checked ? "ADD" : "REMOVE", rows().map(({ row }) => row.dataset.row), true);
      });
      return box;
    };
    this.tickAll = tick("Select the rows shown", () => this.rows.filter(({ row }) => !row.hidden));
    this.heads[0].before(html("th", { class: "tick" }, this.tickAll));
    for (const entry of this.rows) {
      entry.box = tick("Select this row", () => [entry]);
      entry.row.prepend(html("td", { class: "tick" }, entry.box));
      entry.row.addEventListener("click", (event) => {
        if (event.target !== entry.box && String(getSelection()) === "") entry.box.click();
      });
    }
    this.selection.listeners.push(() => this.#update());
  }

  #matches({ cells }) {
    const found = (cell) => cell.toLowerCase().includes(this.#query) || cell.replaceAll(",", "").includes(this.#query);
    return cells.some(found);
  }

  /** Shows the first rows that match, and any later one that is selected. */
  #update() {
    let [matching, visible, selected] = [0, 0, 0];
    for (const entry of this.order) {
      const chosen = this.selection.rows.has(entry.row.dataset.row);
      const matches = this.#matches(entry);
      matching += matches;
      entry.row.hidden = !matches || !(this.#all || matching <= this.shown || chosen);
      entry.row.classList.toggle("selected", chosen);
      if (entry.box) entry.box.checked = chosen;
      visible += !entry.row.hidden;
      selected += chosen;
    }
    if (this.tickAll) this.tickAll.checked = visible > 0 && this.rows.every(({ row, box }) => row.hidden || box.checked);
    const held = this.rows.length;
    const cut = held < this.total && (this.#query || this.#sorted.head || this.#all);
    this.count.textContent = [
      visible < this.total && `${number(visible)} of ${number(this.total)} rows.`,
      cut && `Only the first ${number(held)} are on this page, to sort and search.`,
      selected > 0 && `${number(selected)} selected.`,
    ].filter(Boolean).join(" ");
    this.count.classList.toggle("cut", Boolean(cut));
    this.unfold.textContent = this.#all ? "Show fewer" : `Show ${number(matching)}`;
    this.unfold.hidden = matching <= this.shown;
    this.clear.hidden = selected === 0;
  }
}
