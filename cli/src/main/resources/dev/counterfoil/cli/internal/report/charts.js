// Traffic, errors and latency over time. The three share their intervals, their pointer and their zoom.

const MAX_INTERVALS = 72;
const SECONDS = [0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 43200];
const DAY = 86400e6;
const PERCENTILES = [50, 95, 99];
const PLOT = { left: 46, top: 12, bottom: 20 };

/** Takes requests in order of duration, and returns their figures. */
function figures(requests) {
  const timed = requests.filter((request) => request.nanos >= 0);
  const share = (state) => requests.reduce((sum, request) => sum + (request.state === state), 0);
  const percentiles = PERCENTILES.map((rank) => [`p${rank}`, timed[Math.ceil((rank * timed.length) / 100) - 1]?.nanos]);
  return { all: requests.length, failed: share("failed"), refused: share("refused"), ...Object.fromEntries(percentiles) };
}

const legend = (series, value, label) => element(`span.${series}`, element("i"), `${label} `, element("b", value));

function percent(part, whole) {
  const share = whole ? (100 * part) / whole : 0;
  return share > 0 && share < 0.05 ? "<0.1%" : `${share.toFixed(1)}%`;
}

const CHARTS = {
  traffic: {
    bars: ["all"],
    axis: number,
    caption: (shown) => [legend("all", number(shown.all), "requests")],
  },
  errors: {
    bars: ["failed", "refused"],
    axis: number,
    caption: (shown) => [
      element("span", "rate ", element("b", percent(shown.failed + shown.refused, shown.all))),
      legend("refused", number(shown.refused), "4xx"),
      legend("failed", number(shown.failed), "5xx, thrown"),
    ],
  },
  latency: {
    lines: ["p99", "p95", "p50"],
    axis: duration,
    caption: (shown) => PERCENTILES.map((rank) => legend(`p${rank}`, duration(shown[`p${rank}`]), `p${rank}`)),
  },
};

function shape(tag, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.textContent = text;
  return made;
}

/** Returns a round number, at least this one, whose half is round and whole too. */
function ceiling(value) {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return [1, 2, 3, 4, 6, 8, 10].map((factor) => factor * magnitude).find((top) => top >= value && top % 2 === 0);
}

class Charts {
  #intervals = [];
  #total = figures([]);
  #start = 0;
  #width = 1;
  /** The interval under the pointer, and the one in which a drag began. */
  #pointed = null;
  #anchor = null;

  /** The listener gets the period to zoom into, or null to zoom out. */
  constructor(onZoom) {
    for (const name of Object.keys(CHARTS)) {
      const svg = byId(name).querySelector("svg");
      svg.setAttribute("role", "slider");
      svg.setAttribute("tabindex", "0");
      svg.setAttribute("aria-label", `${name} over time. Arrows move, Enter zooms in, Escape zooms out.`);
      this.#listen(svg, onZoom);
    }
    new ResizeObserver(() => this.#draw()).observe(byId("charts"));
  }

  /** Takes requests in order of duration, and the first and last microsecond to show. */
  show(requests, from, to) {
    const needed = (to - from + 1) / MAX_INTERVALS;
    this.#width = SECONDS.map((seconds) => seconds * 1e6).find((width) => width >= needed) ?? Math.ceil(needed / DAY) * DAY;
    this.#start = Math.floor(from / this.#width) * this.#width;
    const index = (time) => Math.floor((time - this.#start) / this.#width);
    const groups = Array.from({ length: index(to) + 1 }, () => []);
    requests.forEach((request) => groups[index(request.began)].push(request));
    this.#intervals = groups.map(figures);
    this.#total = figures(requests);
    this.#point(null, null);
  }

  #listen(svg, onZoom) {
    const clamp = (index) => Math.max(0, Math.min(this.#intervals.length - 1, index));
    const under = (event) => {
      const box = svg.getBoundingClientRect();
      return clamp(Math.floor(((event.clientX - box.left - PLOT.left) / (box.width - PLOT.left)) * this.#intervals.length));
    };
    const zoom = () => {
      const [first, last] = this.#brushed();
      onZoom({ from: this.#time(first), to: this.#time(last + 1) - 1 });
    };
    svg.onpointerdown = (event) => {
      if (event.button !== 0) return;
      svg.setPointerCapture(event.pointerId);
      this.#point(under(event), under(event));
    };
    svg.onpointermove = (event) => this.#point(under(event), this.#anchor);
    svg.onpointerup = () => this.#anchor !== null && zoom();
    svg.onpointerleave = svg.onpointercancel = svg.onblur = () => this.#point(null, null);
    svg.onkeydown = (event) => {
      const move = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
      if (move) {
        const anchor = event.shiftKey ? (this.#anchor ?? this.#pointed) : null;
        this.#point(clamp((this.#pointed ?? (move > 0 ? -1 : this.#intervals.length)) + move), anchor);
        event.preventDefault();
      } else if (event.key === "Enter" && this.#pointed !== null) {
        zoom();
      } else if (event.key === "Escape") {
        onZoom(null);
      }
    };
  }

  #time(index) {
    return this.#start + index * this.#width;
  }

  #brushed() {
    const anchor = this.#anchor ?? this.#pointed;
    return [Math.min(anchor, this.#pointed), Math.max(anchor, this.#pointed)];
  }

  #point(pointed, anchor) {
    this.#pointed = pointed;
    this.#anchor = anchor;
    this.#draw();
  }

  #label(index) {
    const long = this.#width * this.#intervals.length > DAY;
    const end = this.#width < 1e6 ? 23 : this.#width < 60e6 ? 19 : 16;
    return this.#width >= DAY ? stamp(this.#time(index)).slice(0, 10) : stamp(this.#time(index)).slice(long ? 5 : 11, end);
  }

  #draw() {
    for (const [name, chart] of Object.entries(CHARTS)) {
      const caption = byId(name).querySelector("p");
      const svg = byId(name).querySelector("svg");
      fill(caption, chart.caption(this.#intervals[this.#pointed] ?? this.#total));
      const when = this.#pointed === null ? "In all" : this.#label(this.#pointed);
      svg.setAttribute("aria-valuenow", this.#pointed ?? 0);
      svg.setAttribute("aria-valuetext", `${when}: ${[...caption.children].map((part) => part.textContent).join(", ")}`);
      svg.replaceChildren(...(this.#total.all ? this.#shapes(chart, svg.getBoundingClientRect()) : []));
    }
  }

  #shapes({ bars = [], lines = [], axis }, { width, height }) {
    const count = this.#intervals.length;
    const step = (width - PLOT.left) / count;
    const floor = height - PLOT.bottom;
    const peak = (interval) => Math.max(bars.reduce((sum, series) => sum + interval[series], 0), interval[lines[0]] ?? 0);
    const top = ceiling(Math.max(...this.#intervals.map(peak)));
    const x = (index) => PLOT.left + index * step;
    const y = (value) => floor - (value / top) * (floor - PLOT.top);

    const shapes = [0, top / 2, top].flatMap((value) => [
      shape("line", { x1: PLOT.left, x2: width, y1: Math.round(y(value)) + 0.5, y2: Math.round(y(value)) + 0.5 }),
      shape("text", { x: PLOT.left - 6, y: y(value) + 4, "text-anchor": "end" }, axis(value)),
    ]);
    this.#intervals.forEach((interval, index) => {
      let base = floor;
      for (const series of bars.filter((name) => interval[name] > 0)) {
        const tall = Math.max(1.5, floor - y(interval[series]));
        base -= tall;
        shapes.push(shape("rect", { class: series, x: x(index) + 0.5, y: base, width: Math.max(1, step - 1), height: tall }));
      }
    });
    for (const series of lines) {
      // The line breaks where there was no traffic, so a value between two such breaks needs a dot.
      const has = (index) => this.#intervals[index]?.[series] !== undefined;
      let path = "";
      this.#intervals.forEach((interval, index) => {
        if (!has(index)) return;
        const [cx, cy] = [x(index + 0.5), y(interval[series])];
        path += `${has(index - 1) ? "L" : "M"}${cx} ${cy}`;
        if (!has(index - 1) && !has(index + 1)) shapes.push(shape("circle", { class: series, cx, cy, r: 2.25 }));
      });
      shapes.push(shape("path", { class: series, d: path }));
    }

    const below = (at, anchor, text, kind = "") => shape("text", { class: kind, x: at, y: height - 5, "text-anchor": anchor }, text);
    if (this.#pointed === null) {
      const middle = Math.round(count / 2);
      shapes.push(below(PLOT.left, "start", this.#label(0)), below(width, "end", this.#label(count)));
      if (count > 3) shapes.push(below(x(middle), "middle", this.#label(middle)));
    } else {
      const [first, last] = this.#brushed();
      shapes.push(
        shape("rect", { class: "brush", x: x(first), y: PLOT.top, width: step * (last - first + 1), height: floor - PLOT.top }),
        below((PLOT.left + width) / 2, "middle", `${this.#label(first)} – ${this.#label(last + 1)}`, "when"),
      );
    }
    return shapes;
  }
}
