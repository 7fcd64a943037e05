// Written by `npm run prepare` from registry.json.
import fund1 from "./alfa-by-balanced/definition.json";
import fund2 from "./bcs-intl-bonds/definition.json";
import fund3 from "./sber-balanced/definition.json";
import fund4 from "./t-capital-bonds-plus/definition.json";
import fund5 from "./alfa-capital-balanced/definition.json";
export default {
  "alfa-by-balanced": fund1,
  "bcs-intl-bonds": fund2,
  "sber-balanced": fund3,
  "t-capital-bonds-plus": fund4,
  "alfa-capital-balanced": fund5,
};
