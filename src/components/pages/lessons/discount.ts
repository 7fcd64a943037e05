import type {DoneDeal} from "fundcost";
import {percent} from "../../../i18n/format.js";
import {channelOf, type Run} from "./lesson.js";
import {scaleWords} from "./messages/lesson-rules.js";

/** A discount that goes by days, in words. */
export const scaleOf = (run: Run, holding = 0) =>
  channelOf(run, holding)
    .exit.tiers.map(({from, to, percent: rate}) =>
      to === undefined
        ? scaleWords.from({from, rate: percent(rate)})
        : scaleWords.between({from, to, rate: percent(rate)}),
    )
    .join("; ");

/** What a sale's discount would be at some other rate. */
export const discountAt = ({units, price}: DoneDeal, rate: string) =>
  (Number(units) * Number(price) * Number(rate)) / 100;
