import {common} from "../../../i18n/common.js";
import {money, percent} from "../../../i18n/format.js";
import {channelName} from "../../../i18n/outcomes.js";
import type {Column} from "../../kit/columns.js";
import {figuresOf} from "../../kit/explain/figures.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import type {GridColumn} from "../sheet/grid-model.js";
import {termsSheet} from "./messages.js";
import {type Rate, type RateLine, usualText} from "./rates.js";
import {editedText, faultOf, formulaOf, refusedAt} from "./trying.js";

export const FOOT = ["receive", "costs"] as const;

/** The channel's line comes first, then the rates, then the foot. */
export const lineAt = (lines: readonly RateLine[], line: number): RateLine | undefined => lines[line - 1];
export const footAt = (lines: readonly RateLine[], line: number) => FOOT[line - 1 - lines.length];

export function channelText({fund, holding: {channel, exitChannel = channel}}: Column): string {
  const sold = exitChannel === channel ? [] : [termsSheet.soldThrough({channel: channelName(fund, exitChannel)})];
  return [channelName(fund, channel), ...sold].join("\n");
}

/** The rate, and under it when it applies. A changed one stands beside the fund's own, and cites no clause. */
function rateText(rate: Rate): string {
  const {usual, tried, when, source} = rate;
  const value =
    tried === undefined ? usualText(rate) : termsSheet.insteadOf({value: percent(tried), rule: percent(usual)});
  const origin = tried === undefined ? source.clause && common.clause({clause: source.clause}) : termsSheet.changed();
  return `${refusedAt(rate)?.text ?? value}\n${origin ? `${when} · ${origin}` : when}`;
}

export function termColumn(column: Column, lines: readonly RateLine[], outcome: Outcome | undefined): GridColumn {
  const rateAt = (line: number) => lineAt(lines, line)?.rates[column.index];
  const sumAt = (line: number) => {
    const figure = footAt(lines, line);
    return figure && outcome?.result.end ? figuresOf(outcome)[figure] : undefined;
  };
  const text = (line: number) => {
    const [rate, sum] = [rateAt(line), sumAt(line)];
    if (rate) return rateText(rate);
    if (sum && outcome) return money(sum, outcome.currency);
    return line === 0 ? channelText(column) : lineAt(lines, line)?.tier === 0 ? termsSheet.broker() : "";
  };
  return {
    id: String(column.index),
    heading: `${column.symbol} ${column.name}`,
    color: column.color,
    width: 190,
    text,
    output: (line) => {
      const number = rateAt(line)?.tried ?? rateAt(line)?.usual ?? sumAt(line);
      return number === undefined ? text(line).replace("\n", ", ") : {number};
    },
    edited: (line) => {
      const rate = rateAt(line);
      return rate && editedText(rate);
    },
    marks: (line) => {
      const rate = rateAt(line);
      return {
        channel: line === 0,
        rate,
        "first-tier": lineAt(lines, line)?.tier === 0 && lineAt(lines, line)?.term.match(/entry|exit/),
        differs: rate?.tried !== undefined && !faultOf(rate),
        calculated: rate && formulaOf(rate),
        bad: rate && faultOf(rate),
        refused: footAt(lines, line) && outcome?.counts.refused,
      };
    },
  };
}
