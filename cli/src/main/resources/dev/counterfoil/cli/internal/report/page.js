// Reads the data, and ties the filter, the charts, the list and the detail together.

const blocks = (type) => [...document.querySelectorAll(`script.${type}`)].map((block) => JSON.parse(block.textContent));

const [about] = blocks("about");
const outcomes = new Map(Object.entries(about.outcomes));
const requests = blocks("batch").flatMap((batch) =>
  batch.rows.map((row, position) => {
    settle(row);
    const statusClass = /^\d{3}$/.test(row.result) ? `${row.result[0]}xx` : "";
    const haystack = [row.title, row.id, row.keywords, ...Object.values(row.facets).flat()].join(" ").toLowerCase();
    return Object.assign(row, { batch, position, statusClass, haystack });
  }),
);
const oldest = requests.toSorted((a, b) => a.began - b.began);
const orders = { oldest, newest: oldest.toReversed(), slowest: requests.toSorted((a, b) => b.nanos - a.nanos) };
const everything = { from: oldest[0]?.began ?? 0, to: oldest.at(-1)?.began ?? 0 };
const oneDay = stamp(everything.from).slice(0, 10) === stamp(everything.to).slice(0, 10);

let zoomed = null;
let onlyRefusals = false;

const detail = new Detail(settle);
const list = new List(byId("list"), requestView, (request) => detail.show(request));
const charts = new Charts(zoom);

/** Gives a change of a large transaction the outcome that a later record told. */
function settle(change) {
  const outcome = outcomes.get(change.awaits);
  if (outcome === "committed") Object.assign(change, { result: "committed", state: "ok" });
  if (outcome === "rolled_back") Object.assign(change, { result: "rolled back", state: "failed" });
}

function requestView(request) {
  const title = element("span", securityBadges(request.facets.security), request.title);
  title.title = visible(request.title);
  return element(
    "div.request",
    element("span.faint", stamp(request.began).slice(oneDay ? 11 : 5)),
    badge(request),
    title,
    element("span.faint", who(request.facets, "span")),
    element("span", duration(request.nanos)),
  );
}

function refresh() {
  const { from, to } = zoomed ?? everything;
  const states = byId("outcome").value;
  const passes = parseFilter(byId("words").value);
  for (const request of requests) {
    request.shown =
      request.began >= from &&
      request.began <= to &&
      (!states || states.includes(request.state)) &&
      passes(request);
  }
  const refusals = requests.filter((request) => request.shown && isRefusal(request));
  fill(byId("refused").lastElementChild, [number(refusals.length)]);
  if (onlyRefusals) showRefusals(refusals);
  const shown = (order) => orders[order].filter((request) => request.shown && (!onlyRefusals || isRefusal(request)));
  const listed = shown(byId("order").value);
  charts.show(shown("slowest").reverse(), from, to);
  list.show(listed);
  const all = counted(requests.length, "request");
  fill(byId("count"), [listed.length === requests.length ? all : `${number(listed.length)} of ${all}`]);
  fill(byId("nothing"), [requests.length ? "No request passes the filter." : "This report has no requests."]);
}

function chooseView(refusals) {
  onlyRefusals = refusals;
  byId("all").setAttribute("aria-pressed", !refusals);
  byId("refused").setAttribute("aria-pressed", refusals);
  byId("refusals").hidden = !refusals;
  refresh();
}

/** A click on a value replaces the filter, or with Shift adds to it. The row around the value is not chosen. */
function filterByClick(event) {
  const clicked = event.target.closest(".pivot")?.dataset.term;
  if (!clicked) return;
  event.stopPropagation();
  byId("words").value = `${event.shiftKey ? byId("words").value : ""} ${clicked}`.trim();
  refresh();
  byId("list").focus({ preventScroll: true });
}

function zoom(range) {
  zoomed = range;
  byId("range").hidden = !range;
  if (range) {
    const named = period(range.from, range.to + 1, range.to - range.from < 1e6 ? 23 : 19);
    fill(byId("range"), [`${named.slice(oneDay ? 11 : 0)} ✕`]);
    byId("range").setAttribute("aria-label", `Zoom out of ${named}`);
  }
  refresh();
}

function showVerification() {
  const labels = {
    damaged: "Journal damaged",
    unverified: "Not verified",
    intact: "Hashes intact, no signature checked",
    open: "Intact, newest records unsigned",
    signed: "Verified and signed",
  };
  const states = about.sources.map((source) => source.state);
  const worst = Object.keys(labels).find((state) => states.includes(state));
  const partly = worst === "unverified" && states.some((state) => state !== worst);
  const [summary, panel] = byId("verification").children;
  byId("verification").className = worst;
  byId("verification").open = worst === "damaged";
  fill(summary, [partly ? "Partly verified" : labels[worst]]);
  fill(panel, [
    ...about.sources.map(({ source, state, headline, lines }) =>
      element(`div.${state}`, element("h2", source), element("p", headline), element("ul", lines.map((line) => element("li", line)))),
    ),
    element("h2", "This page"),
    element("div.faint", `Written ${stamp(about.written * 1000).slice(0, 19)} UTC. It is a copy and proves nothing by itself: run counterfoil verify for that.`),
  ]);
  document.addEventListener("click", (event) => (byId("verification").open &&= event.composedPath().includes(byId("verification"))));
}

function showHeader() {
  const filters = about.filters.length ? ` · only ${about.filters.join(" ")}` : "";
  fill(byId("period"), [requests.length ? `${period(everything.from, everything.to)} UTC` : "No requests", filters]);
  fill(byId("notes"), about.notes.map((note) => element("li", element("b", note.slice(0, note.indexOf(":") + 1)), note.slice(note.indexOf(":") + 1))));
  byId("notes").hidden = about.notes.length === 0;
}

function offerTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const other = () => ((document.documentElement.dataset.theme ?? (system.matches ? "dark" : "light")) === "dark" ? "light" : "dark");
  const label = () => fill(byId("theme"), [other() === "dark" ? "Dark theme" : "Light theme"]);
  byId("theme").addEventListener("click", () => {
    document.documentElement.dataset.theme = other();
    label();
  });
  system.addEventListener("change", label);
  label();
}

/** Keys that move on: from the filter to the list to the calls, and back. */
function moveFocus(event) {
  const moves = { words: { Enter: "list", ArrowDown: "list" }, list: { Enter: "waterfall" }, waterfall: { Escape: "list" } };
  const next = event.key === "/" && event.target.id !== "words" ? "words" : moves[event.target.id]?.[event.key];
  if (event.key === "Escape") byId("verification").open = false;
  if (next && !event.ctrlKey && !event.metaKey && !event.isComposing) {
    event.preventDefault();
    byId(next).focus();
  }
}

if (!oneDay) byId("requests").style.setProperty("--time-width", "136px");
if (requests.some((request) => request.result.length > 4)) byId("requests").style.setProperty("--result-width", "88px");
["words", "outcome", "order"].forEach((id) => byId(id).addEventListener(id === "words" ? "input" : "change", refresh));
byId("range").addEventListener("click", () => {
  zoom(null);
  byId("list").focus();
});
byId("all").addEventListener("click", () => chooseView(false));
byId("refused").addEventListener("click", () => chooseView(true));
document.addEventListener("click", filterByClick, { capture: true });
document.addEventListener("keydown", moveFocus);
showVerification();
showHeader();
offerTheme();
refresh();
