// The language of the filter box: plain words, and terms such as user:ada status:5xx target:"Order/4 2".

const FACETS = ["user", "attempted", "address", "target", "subject", "security", "action", "service", "status"];
const TOKEN = /(?:([a-z]+):)?("(?:[^"\\]|\\.)*"?|\S+)/gi;

const isStatus = (word) => /^[1-5](\d\d|xx)$/.test(word);

/** Reads a word, or a JSON string, also one that is still being typed. */
function unquote(text) {
  try {
    return text.startsWith('"') ? JSON.parse(text) : text;
  } catch {
    return text.replace(/^"|"$/g, "");
  }
}

/** Returns a test of one value. In a pattern, * stands for any text. */
function like(pattern) {
  const [first, ...rest] = pattern.split("*");
  if (!rest.length) return (value) => value === first;
  const last = rest.pop();
  return (value) => {
    let at = first.length;
    const found = (piece) => (at = value.indexOf(piece, at)) >= 0 && (at += piece.length) >= 0;
    return value.startsWith(first) && rest.every(found) && value.length - last.length >= at && value.endsWith(last);
  };
}

function facetTest(name, text) {
  if (name === "status") {
    const wanted = unquote(text).toLowerCase().split(",");
    return (request) => wanted.includes(request.result) || wanted.includes(request.statusClass);
  }
  const exact = unquote(text);
  const matches = text.startsWith('"') ? (value) => value === exact : like(text);
  return (request) => request.facets[name]?.some(matches) ?? false;
}

/** A word that looks like a status means only that, since three digits are in many an id. */
function wordTest(word) {
  if (isStatus(word)) return facetTest("status", word);
  return (request) => request.haystack.includes(word) || request.result === word;
}

/** Returns a test of a request: every word must hold, and for each name that is used, any one of its values. */
function parseFilter(text) {
  const groups = new Map();
  for (const [token, prefix, value] of text.matchAll(TOKEN)) {
    const name = prefix?.toLowerCase();
    if (FACETS.includes(name)) {
      groups.set(name, [...(groups.get(name) ?? []), facetTest(name, value)]);
    } else if (!FACETS.some((facet) => token === `${facet}:`)) {
      groups.set(groups.size, [wordTest((token.startsWith('"') ? unquote(token) : token).toLowerCase())]);
    }
  }
  const all = [...groups.values()];
  return (request) => all.every((tests) => tests.some((test) => test(request)));
}

/** Returns the term that matches exactly one value. */
const term = (name, value) => `${name}:${/^[^\s"*\p{C}]+$/u.test(value) ? value : visible(JSON.stringify(value))}`;

/** Shows a value that a click filters by. Inside a list box it is no stop for the Tab key, since the row is one. */
function pivot(name, value, tag = "button") {
  if (typeof value !== "string" || value === "") return null;
  const link = element(`${tag}.pivot`, value);
  link.dataset.term = term(name, value);
  link.title = `Filter by ${link.dataset.term}`;
  return link;
}
