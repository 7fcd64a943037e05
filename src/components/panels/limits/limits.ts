import type {LimitCheck} from "fundcost";
import {percent} from "../../../i18n/format.js";
import {terms} from "../../../i18n/terms.js";

export const boundText = ({bound, limit}: LimitCheck): string =>
  (bound === "max" ? terms.upTo : terms.atLeast)({value: percent(limit)});
