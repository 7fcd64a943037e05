import alfaBy from "./alfa-by-balanced/forms.json";
import alfaCapital from "./alfa-capital-balanced/forms.json";
import bcs from "./bcs-intl-bonds/forms.json";
import sber from "./sber-balanced/forms.json";
import tCapital from "./t-capital-bonds-plus/forms.json";

const forms: Readonly<Record<string, unknown>> = {
  "alfa-by-balanced": alfaBy,
  "alfa-capital-balanced": alfaCapital,
  "bcs-intl-bonds": bcs,
  "sber-balanced": sber,
  "t-capital-bonds-plus": tCapital,
};
export default forms;
