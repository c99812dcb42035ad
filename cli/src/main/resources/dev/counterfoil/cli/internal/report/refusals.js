// The view of failed logins and denials: how many there were for each name and address.

const REFUSALS = ["login_failed", "denied", "unauthenticated"];
const MAX_REFUSED_ROWS = 200;

const refusalsOf = (request) => REFUSALS.filter((event) => request.facets.security?.includes(event));

const isRefusal = (request) => refusalsOf(request).length > 0;

/** Shows the user or, set apart from a real one, the name that a failed login gave. */
function who({ user: [user] = [], attempted: [attempted] = [] }, tag) {
  return attempted ? element("i", "as ", pivot("attempted", attempted, tag)) : pivot("user", user, tag);
}

function showRefusals(requests) {
  const groups = new Map();
  for (const request of requests) {
    const { user, attempted, address } = request.facets;
    const key = JSON.stringify([attempted?.[0], attempted ? null : user?.[0], address?.[0]]);
    if (!groups.has(key)) groups.set(key, { facets: request.facets, events: [], last: request.began });
    const group = groups.get(key);
    group.events.push(...refusalsOf(request));
    group.last = Math.max(group.last, request.began);
  }
  const rows = [...groups.values()]
    .sort((a, b) => b.events.length - a.events.length || b.last - a.last)
    .slice(0, MAX_REFUSED_ROWS)
    .map(({ facets, events, last }) =>
      element(
        "tr",
        element("td", who(facets) ?? element("span.faint", "nobody")),
        element("td", pivot("address", facets.address?.[0])),
        REFUSALS.map((kind) => element("td", number(events.filter((event) => event === kind).length).replace(/^0$/, "–"))),
        element("td.faint", stamp(last).slice(5, 19)),
      ),
    );
  const more = groups.size - rows.length;
  const rest = element("td.faint", `and ${number(more)} more, with fewer each`);
  rest.colSpan = 6;
  fill(byId("refusals").querySelector("tbody"), [rows, more > 0 && element("tr", rest)]);
}
