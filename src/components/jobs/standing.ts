import type {Fund} from "fundcost";
import type {Progress} from "fundcost/analysis";
import {standAmong} from "fundcost/catalogue";

type Request = {scenario: unknown; funds: readonly Fund[]; others: readonly Fund[]; byQuartiles: boolean};

export const standing = ({scenario, funds, others, byQuartiles}: Request, progress: Progress) =>
  standAmong(scenario, funds, others, {byQuartiles}, progress);
