// Written by `npm run prepare` from registry.json.
export default {
  "alfa-by-balanced": () => import("./alfa-by-balanced/clauses.json"),
  "bcs-intl-bonds": () => import("./bcs-intl-bonds/clauses.json"),
  "sber-balanced": () => import("./sber-balanced/clauses.json"),
  "t-capital-bonds-plus": () => import("./t-capital-bonds-plus/clauses.json"),
  "alfa-capital-balanced": () => import("./alfa-capital-balanced/clauses.json"),
};
