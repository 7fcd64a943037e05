const NOT_TERMS = ["clause", "reading", "name", "shortName", "id", "version", "edition"];
const OTHER_WORD = {RUB: "USD", USD: "RUB", RU: "BY", BY: "RU"};
const PAIRS = [
  ["open-ended", "interval", "bank-managed"],
  ["individual", "company"],
  ["half-up", "down"],
  ["working", "calendar"],
  ["dealing", "entry"],
  ["while-held", "ever"],
  ["announcement", "registration", "filing"],
  ["share", "share-of-fund", "leverage", "liquidity"],
  ["total", "issuer", "issue"],
  ["max", "min"],
  ["premium", "commission"],
  ["payment", "cumulative"],
  ["next-tier", "same-tier"],
  ["days", "years"],
  ["days", "working-days", "months"],
  ["refused", "ordinary-price", "formation-ends"],
  ["lot", "first-entry"],
  ["investment-grade", "liquid"],
];

function another(value, key) {
  if (typeof value === "boolean") return !value;
  if (typeof value === "number") return value + 1;
  if (Array.isArray(value)) return value.length ? value.slice(1) : [key === "waivedFor" ? "owner" : "cash"];
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return "2001-02-03";
  if (/^[\d.]+$/.test(value)) return String(Number(value) + 1);
  return (
    OTHER_WORD[value] ?? PAIRS.find((words) => words.includes(value))?.find((word) => word !== value) ?? `${value}!`
  );
}

function* leaves(part, path = []) {
  const isLeaf = typeof part !== "object" || (Array.isArray(part) && part.every((item) => typeof item === "string"));
  if (isLeaf) yield path;
  else
    for (const [key, inner] of Object.entries(part))
      if (!NOT_TERMS.includes(key) && inner !== undefined) yield* leaves(inner, [...path, key]);
}

/** A copy of the fund for each of its fields, with that one field changed. The copies need not be valid. */
export const mutationsOf = (fund) =>
  [...leaves(fund)].map((path) => {
    const proposal = structuredClone(fund);
    const [parent, key] = [path.slice(0, -1).reduce((part, step) => part[step], proposal), path.at(-1)];
    const before = parent[key];
    parent[key] = another(before, key);
    return {path, proposal, before, after: parent[key]};
  });
