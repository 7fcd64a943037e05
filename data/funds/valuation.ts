// Written by `npm run prepare` from registry.json.
import fund1 from "./alfa-by-balanced/valuation.json";
export default {
  "alfa-by-balanced": fund1,
};
