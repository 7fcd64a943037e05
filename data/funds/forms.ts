// Written by `npm run prepare` from registry.json.
import fund1 from "./alfa-by-balanced/forms.json";
import fund2 from "./bcs-intl-bonds/forms.json";
import fund3 from "./sber-balanced/forms.json";
import fund4 from "./t-capital-bonds-plus/forms.json";
import fund5 from "./alfa-capital-balanced/forms.json";
export default {
  "alfa-by-balanced": fund1,
  "bcs-intl-bonds": fund2,
  "sber-balanced": fund3,
  "t-capital-bonds-plus": fund4,
  "alfa-capital-balanced": fund5,
};
