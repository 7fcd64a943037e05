import type {Scenario} from "fundcost";
import {type Progress, periodTable} from "fundcost/analysis";

/** Every measure by month. As in the ledgers, a fund for qualified investors gets its figures whoever asks. */
export const exportedPeriods = (scenario: Scenario, progress?: Progress) =>
  periodTable({...scenario, investor: {...scenario.investor, qualified: true}}, {}, progress);
