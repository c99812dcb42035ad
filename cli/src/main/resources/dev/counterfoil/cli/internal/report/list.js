// A list box that draws only the rows in view, so that its length does not matter.

const ROW_HEIGHT = 28;
const SPARE_ROWS = 8;

class List {
  #box;
  #canvas = element("div");
  #drawRow;
  #onChoose;
  #items = [];
  #chosen = -1;

  constructor(box, drawRow, onChoose) {
    this.#box = box;
    this.#drawRow = drawRow;
    this.#onChoose = onChoose;
    box.setAttribute("role", "listbox");
    box.tabIndex = 0;
    box.append(this.#canvas);
    box.addEventListener("scroll", () => this.#draw());
    box.addEventListener("keydown", (event) => this.#press(event));
    box.addEventListener("click", (event) => {
      const row = event.target.closest("[role=option]");
      if (row) this.#choose(row.getAttribute("aria-posinset") - 1);
    });
    new ResizeObserver(() => this.#draw()).observe(box);
  }

  /** Replaces the items, and chooses the first. */
  show(items) {
    this.#items = items;
    this.#canvas.style.height = `${items.length * ROW_HEIGHT}px`;
    this.#choose(0);
  }

  #press(event) {
    const page = Math.max(1, Math.floor(this.#box.clientHeight / ROW_HEIGHT) - 1);
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
    if (move) {
      event.preventDefault();
      this.#choose(Math.max(0, Math.min(this.#items.length - 1, this.#chosen + move)));
    }
  }

  #choose(index) {
    this.#chosen = index;
    const top = index * ROW_HEIGHT;
    this.#box.scrollTop = Math.min(top, Math.max(this.#box.scrollTop, top + ROW_HEIGHT - this.#box.clientHeight));
    this.#draw();
    this.#onChoose(this.#items[index]);
  }

  #draw() {
    const first = Math.max(0, Math.floor(this.#box.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const count = Math.ceil(this.#box.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const rows = this.#items.slice(first, first + count).map((item, offset) => {
      const index = first + offset;
      const row = this.#drawRow(item);
      row.id = `${this.#box.id}-${index}`;
      row.style.top = `${index * ROW_HEIGHT}px`;
      row.setAttribute("role", "option");
      row.setAttribute("aria-posinset", index + 1);
      row.setAttribute("aria-setsize", this.#items.length);
      row.setAttribute("aria-selected", index === this.#chosen);
      return row;
    });
    this.#canvas.replaceChildren(...rows);
    this.#box.setAttribute("aria-activedescendant", rows[this.#chosen - first]?.id ?? "");
  }
}
