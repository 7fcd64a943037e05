import * as z from "zod";
import {addMonths, toDay, toIso} from "../../basics/day.js";
import {constant, fraction, moneyText} from "../../basics/decimal.js";
import {date, sharePercent} from "../../basics/fields.js";
import type {Source} from "../../basics/step.js";
import {record, validate} from "../../basics/validate.js";
import {type Securities, securitiesSchema} from "../../dealing/event-schema.js";
import type {Delivery} from "../../dealing/securities.js";
import type {Fund} from "../../funds/schema.js";

export interface AppraisalLife extends Source {
  /** The last day on which it may set a dealing price. The next one is due by then. */
  readonly dealingUntil: string;
  /** The last day on which it may serve for net assets alone, if the fund's valuation rules allow. */
  readonly netAssetsUntil: string;
}

/** How long an appraisal of one of the fund's assets is good for, if its rules have appraisals. */
export function appraisalLife({handling}: Fund, appraisedOn: string): AppraisalLife | undefined {
  const day = toDay(validate(record({appraisedOn: date}), {appraisedOn}).appraisedOn);
  if (!handling?.appraisal) return undefined;
  const {months, netAssetsMonths, clause} = handling.appraisal;
  return {dealingUntil: toIso(addMonths(day, months)), netAssetsUntil: toIso(addMonths(day, netAssetsMonths)), clause};
}

/** The whole securities that `percent` of all units take on winding up, if the rules let holders share them. */
export function securitiesOnWindUp({handling}: Fund, percent: string, securities: Securities): Delivery[] | undefined {
  const given = validate(z.object({percent: sharePercent, securities: securitiesSchema}), {percent, securities});
  if (!handling?.proRata) return undefined;
  return given.securities.map(({name, price, quantity}) => {
    const taken = constant(quantity).times(fraction(given.percent)).floor();
    return {name, quantity: taken.toFixed(), value: moneyText(taken.times(price))};
  });
}
