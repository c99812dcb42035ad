// Elements and formats. Recorded text enters the document only through element() and code(), as text nodes.

const byId = (id) => document.getElementById(id);

/** What would not show as itself. The two joiners stay, since emoji and several scripts are spelled with them. */
const HIDDEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

function visible(text, kept = "") {
  const escape = (unit) => "\\u" + unit.charCodeAt(0).toString(16).padStart(4, "0");
  const named = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  return text.replace(HIDDEN, (found) => (kept.includes(found) ? found : (named[found] ?? found.split("").map(escape).join(""))));
}

/** Makes an element from "tag.class.class" and children, of which null, undefined and false are left out. */
function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  fill(made, children);
  return made;
}

function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children.flat()) {
    if (child !== null && child !== undefined && child !== false) {
      parent.append(child instanceof Node ? child : visible(String(child)));
    }
  }
}

const badge = ({ state, result }) => element(`span.badge.${state}`, result || "–");

function securityBadges(events) {
  const tone = (event) => (event === "login" || event === "logout" ? "unverified" : "failed");
  return [events ?? []].flat().map((event) => element(`span.badge.security.${tone(event)}`, String(event).replace("_", " ")));
}

const number = (value) => value.toLocaleString("en-US");

const counted = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

function duration(nanos) {
  if (nanos === undefined || nanos < 0) return "–";
  const rounded = Number(nanos.toPrecision(3));
  const [unit, size] = rounded >= 1e9 ? ["s", 1e9] : rounded >= 1e6 ? ["ms", 1e6] : ["µs", 1e3];
  return rounded === 0 ? "0" : `${number(rounded / size)} ${unit}`;
}

/** Returns "2026-03-01 14:30:05.123" for microseconds since 1970. */
const stamp = (micros) => new Date(micros / 1000).toJSON()?.replace("T", " ").slice(0, -1) ?? "";

/** Names the second day only if it is another. */
function period(from, to, length = 19) {
  const [first, last] = [stamp(from).slice(0, length), stamp(to).slice(0, length)];
  return `${first} – ${first.slice(0, 10) === last.slice(0, 10) ? last.slice(11) : last}`;
}

const JSON_TOKEN = /"(?:[^"\\]|\\.)*(?:"|\\?$)|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s{}[\],:"]+/gs;
const MAX_FORMATTED = 200_000;
const MAX_INDENT = 24;

/** Indents JSON without parsing it, so that a body that was cut short works too and each number keeps its digits. */
function jsonPieces(text) {
  const tokens = text.match(JSON_TOKEN) ?? [];
  const pieces = [];
  let depth = 0;
  const newLine = () => "\n" + "  ".repeat(Math.min(Math.max(depth, 0), MAX_INDENT));
  tokens.forEach((token, index) => {
    if (token === "{" || token === "[") {
      depth++;
      pieces.push([token + newLine()]);
    } else if (token === "}" || token === "]") {
      depth--;
      pieces.push([newLine() + token + (depth === 0 && tokens[index + 1] ? "\n" : "")]);
    } else if (token === "," || token === ":") {
      pieces.push([token + (token === "," ? newLine() : " ")]);
    } else if (tokens[index + 1] === ":") {
      pieces.push([token, "key"]);
    } else {
      const gap = /^[^,:\]}]/.test(tokens[index + 1] ?? ",") ? " " : "";
      pieces.push([token + gap, /^"?\*\*\*/.test(token) ? "masked" : /^["{[]/.test(token) ? null : "literal"]);
    }
  });
  return pieces;
}

function formPieces(text) {
  const decode = (part) => {
    try {
      return decodeURIComponent(part.replaceAll("+", " "));
    } catch {
      return part;
    }
  };
  return text.split("&").flatMap((pair, index) => {
    const [name, ...value] = pair.split("=");
    return [[(index ? "\n" : "") + visible(decode(name)), "key"], [" = " + visible(decode(value.join("=")))]];
  });
}

/** Breaks a document that came on one line between its tags. */
function xmlPieces(text) {
  let depth = 0;
  return text.split(/(?<=>)(?=<)/).map((line) => {
    if (line.startsWith("</")) depth = Math.max(0, depth - 1);
    const indented = "  ".repeat(Math.min(depth, MAX_INDENT)) + line + "\n";
    if (/^<[^/?!]/.test(line) && !line.endsWith("/>") && !line.includes("</")) depth++;
    return [indented];
  });
}

/** Shows a value or a body, laid out for its media type. */
function code(text, type = "json") {
  let layOut = () => [[text]];
  if (text.length <= MAX_FORMATTED) {
    if (/json/i.test(type)) layOut = jsonPieces;
    else if (/x-www-form-urlencoded/i.test(type)) layOut = formPieces;
    else if (/xml/i.test(type) && !text.trim().includes("\n")) layOut = xmlPieces;
  }
  const block = element("pre");
  for (const [piece, kind] of layOut(text)) {
    const holder = kind ? block.appendChild(element(`span.${kind}`)) : block;
    holder.append(visible(piece.replaceAll("\r\n", "\n"), "\n\t"));
  }
  return block;
}
