import alfaBy from "./alfa-by-balanced/events.json";
import alfaCapital from "./alfa-capital-balanced/events.json";
import bcs from "./bcs-intl-bonds/events.json";
import sber from "./sber-balanced/events.json";
import tCapital from "./t-capital-bonds-plus/events.json";

const rulebooks: readonly unknown[] = [alfaBy, bcs, sber, tCapital, alfaCapital];
export default rulebooks;
