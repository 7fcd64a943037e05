import alfaBy from "./alfa-by-balanced/profile.json";
import alfaCapital from "./alfa-capital-balanced/profile.json";
import bcs from "./bcs-intl-bonds/profile.json";
import sber from "./sber-balanced/profile.json";
import tCapital from "./t-capital-bonds-plus/profile.json";

export default {
  "alfa-by-balanced": alfaBy,
  "alfa-capital-balanced": alfaCapital,
  "bcs-intl-bonds": bcs,
  "sber-balanced": sber,
  "t-capital-bonds-plus": tCapital,
};
