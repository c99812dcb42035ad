// The chosen request: a waterfall of its calls, and all that one of their records says.

const VALUES = {
  "counterfoil.arguments": "Arguments",
  "counterfoil.result": "Result",
  "counterfoil.details": "Details",
};
const MAX_FIELDS_IN_TREE = 6;
const BODY_STATES = new Map([
  ["truncated", "cut at the limit"],
  ["binary", "binary, not recorded"],
  ["unread", "not read by the application"],
  ["undecodable", "could not be decoded"],
  ["streamed", "streamed, not recorded"],
  ["off", "recording is off"],
]);

async function unpack(batch) {
  const bytes = Uint8Array.from(atob(batch.trees), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

/** A field may hold anything once other tools have had the record. */
const plain = (value) => (typeof value === "string" ? value : JSON.stringify(value));

const present = (pairs) => pairs.filter(([, value]) => value !== undefined && value !== null);

const shown = (value) => (value instanceof Node ? value : plain(value));

function subjectsView(subjects) {
  const links = [subjects ?? []].flat().map((subject) => pivot("subject", subject));
  return links.length > 0 ? element("span.several", links) : null;
}

function diffView(diff) {
  const rows = diff.map(({ field, before, after }) =>
    element("tr", element("th", field), element("td", before && element("del", before)), element("td", after && element("ins", after))),
  );
  const heading = element("tr", ["Field", "Before", "After"].map((name) => element("th", name)));
  return rows.length > 0 && element("table.diff", element("thead", heading), element("tbody", rows));
}

/** Returns the rows of the waterfall that a step takes: its own, and one for each of the first fields that it changed. */
function rowsOf(step) {
  const fields = step.diff.length > MAX_FIELDS_IN_TREE ? step.diff.slice(0, MAX_FIELDS_IN_TREE - 1) : step.diff;
  const more = step.diff.length - fields.length;
  return [{ step }, ...fields.map((change) => ({ step, change })), ...(more ? [{ step, change: { field: `and ${number(more)} more fields` } }] : [])];
}

function changeView(step, { field, before, after }) {
  const sides = [before && element("del", before), before && after && "→", after && element("ins", after)];
  const row = element(`div.change${step.result === "rolled back" ? ".undone" : ""}`, element("span", field), sides);
  row.style.setProperty("--depth", Math.min(step.depth, 10) + 1);
  return row;
}

function definitions(pairs) {
  const items = present(pairs).flatMap(([name, value]) => [element("dt", name), element("dd", shown(value))]);
  return items.length > 0 && element("dl", items);
}

function folded(title, content) {
  const details = element("details", element("summary", title));
  details.addEventListener("toggle", () => details.append(content()), { once: true });
  return details;
}

function message(title, part, state) {
  const headers = Object.entries(part?.header ?? {}).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
  const content = plain(part?.body?.content ?? "");
  const bytes = part?.body?.bytes;
  const remarks = [typeof bytes === "number" && counted(bytes, "byte"), BODY_STATES.get(state)].filter(Boolean).join(", ");
  if (!headers.length && !content && !remarks) return null;
  const type = plain(headers.find(([name]) => name === "content-type")?.[1] ?? (/^[{[]/.test(content) ? "json" : ""));
  return element("div", element("h3", title, element("span", remarks)), definitions(headers), content && code(content, type));
}

function recordView(step) {
  const { error, http, counterfoil: own, ...record } = step.record;
  const values = Object.entries(VALUES).filter(([field]) => step[field] !== undefined);
  return [
    error && element("p.error", element("b", plain(error.type)), plain(error.message)),
    definitions([
      ["Message", record.message],
      ["Method", record.code?.function?.name],
      ["Target", pivot("target", own.target)],
      ["Subjects", subjectsView(own.subjects)],
      ["Security", own.security && element("span", securityBadges(own.security))],
      ["Attempted user", pivot("attempted", own.attempted_user)],
      ["Service", step.depth > 0 && own.kind === "http" ? record.service?.name : undefined],
      ["Transaction", own.kind === "change" ? step.result : own.transaction && plain(own.transaction).replace("_", " ")],
      ["Ending", own.phase === "start" ? "none was recorded" : own.ending],
      ["Sample rate", own.sample_rate],
      ...Object.entries(record.labels ?? {}).map(([name, value]) => [`Label ${name}`, value]),
    ]),
    diffView(step.diff),
    element(
      "div.pair",
      message("Request", http?.request, own.request_body),
      message("Response", http?.response, own.response_body),
      values.map(([field, title]) => element("div", element("h3", title), code(step[field]))),
    ),
    error?.stack_trace && folded("Stack trace", () => code(plain(error.stack_trace), "text")),
    folded("The whole record", () => code(step.json)),
  ];
}

function summaryView(request, { record }) {
  const facts = present([
    ["began", `${stamp(request.began)} UTC`],
    ["user", pivot("user", record.user?.name)],
    ["from", pivot("address", record.client?.ip)],
    ["service", record.service?.name],
    ["node", record.service?.node?.name],
    ["id", record.http?.request?.id],
    ["trace", record.trace?.id],
  ]);
  return [
    element("h2", badge(request), request.title),
    element("p", facts.map(([name, value]) => element("span", `${name} `, element("b", shown(value))))),
  ];
}

class Detail {
  #waterfall = new List(
    byId("waterfall"),
    ({ step, change }) => (change ? changeView(step, change) : this.#stepView(step)),
    ({ step }) => fill(byId("record"), recordView(step)),
  );
  #settle;
  #request;
  #unpacked = {};
  /** The stretch that the waterfall covers, in microseconds from the request's start. */
  #from = 0;
  #length = 1;

  constructor(settle) {
    this.#settle = settle;
  }

  async show(request) {
    if (request && request === this.#request) return;
    this.#request = request;
    if (request && this.#unpacked.batch !== request.batch) {
      this.#unpacked = { batch: request.batch, trees: unpack(request.batch) };
    }
    const steps = request && (await this.#unpacked.trees)[request.position];
    if (request !== this.#request) return;
    byId("nothing").hidden = Boolean(request);
    byId("chosen").hidden = !request;
    if (request) this.#draw(request, steps);
  }

  #draw(request, steps) {
    steps.forEach((step) => (step.record ??= JSON.parse(step.json)));
    steps.forEach(this.#settle);
    this.#from = steps.reduce((least, step) => Math.min(least, step.offset), 0);
    this.#length = steps.reduce((most, step) => Math.max(most, step.offset + Math.max(0, step.nanos) / 1000), 1) - this.#from;
    const ticks = [0, 0.5, 1].map((part) => element("span", duration(part * this.#length * 1000)));
    fill(byId("summary"), summaryView(request, steps[0]));
    fill(byId("scale"), [element("span", counted(steps.length, "step")), element("span.ticks", ticks), element("span", "Took")]);
    this.#waterfall.show(steps.flatMap(rowsOf));
    byId("detail").scrollTop = 0;
  }

  #stepView(step) {
    const outgoing = step.record.counterfoil.kind === "client";
    const { target } = step.record.counterfoil;
    const link = step.title.endsWith(` ${target}`) ? pivot("target", target, "span") : null;
    const title = link ? [step.title.slice(0, -target.length), link] : step.title;
    const name = element("span.name", outgoing && "→ ", title, step.state !== "ok" && ` · ${step.result}`);
    name.style.setProperty("--depth", Math.min(step.depth, 10));
    name.title = visible(step.title);
    const bar = element("i");
    const left = (100 * (step.offset - this.#from)) / this.#length;
    bar.style.left = `min(${left}%, 100% - 2px)`;
    bar.style.width = `${step.result === "unfinished" ? 100 - left : Math.max(0, step.nanos) / 10 / this.#length}%`;
    return element(`div.step.${step.state}${outgoing ? ".client" : ""}`, name, element("span.track", bar), element("span", duration(step.nanos)));
  }
}
