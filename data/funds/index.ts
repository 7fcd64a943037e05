import alfaBy from "./alfa-by-balanced.json";
import alfaCapital from "./alfa-capital-balanced.json";
import bcs from "./bcs-intl-bonds.json";
import sber from "./sber-balanced.json";
import tCapital from "./t-capital-bonds-plus.json";

const definitions: readonly unknown[] = [alfaBy, bcs, sber, tCapital, alfaCapital];
export default definitions;
