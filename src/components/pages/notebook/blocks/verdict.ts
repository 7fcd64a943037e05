import {evaluate, fractionOf, isRightAnswer, pointsOf} from "fundcost/notebook";
import {percentNotes} from "../../../../i18n/percents.js";
import {notebook} from "../../../document/open.js";
import {percentIn} from "../../../kit/ui/entry.js";
import {percents} from "../../../kit/ui/percent-entry.js";
import {type Reading, typedDate, typedNumber} from "../../../kit/ui/typed.js";
import {blocks as words} from "../messages/blocks.js";
import type {BlockOf} from "./state.js";
import {computeNow, isDecimal, placesFor, valueText} from "./values.js";
import {unitOf, withUnit} from "./wording.js";

type Asked = Pick<BlockOf<"question">, "answer" | "tolerance">;

const said = (isRight: boolean) => (isRight ? words.right() : words.wrong());

/** With no tolerance, a number is right if it rounds to the answer as that is shown. A bare percent is of the answer. */
function toleranceOf({answer, tolerance}: Asked, key: string) {
  const places = percents.value.isPercent(answer) ? placesFor(pointsOf(key)) + 2 : placesFor(key);
  const share = tolerance && percentIn(tolerance);
  const {value, fault} = computeNow(share || (tolerance ?? `0.${"0".repeat(places)}5`));
  return {within: value && (isDecimal(value) ? `${value}${share ? "%" : ""}` : "0"), fault};
}

export function verdictOn(typed: string, asked: Asked): string | undefined {
  const {value, fault} = computeNow(asked.answer);
  if (value === undefined) return fault;
  if (!isDecimal(value)) {
    const given: Reading = /^\d{4}-\d\d-\d\d$/.test(value) ? typedDate(typed) : {value: typed};
    if (given.value === undefined) return given.error;
    return said([value, valueText(value)].some((key) => isRightAnswer(given.value, key)));
  }
  const {within, fault: cause} = toleranceOf(asked, value);
  if (within === undefined) return cause;
  const given = typedNumber(typed);
  if (given.value === undefined) return given.error;
  // A question may ask for a percent in words and hold 15 as its key, and a pupil may leave the sign out.
  const [hasSign, isPercent] = [typed.includes("%"), percents.value.isPercent(asked.answer)];
  const meanings = [
    ...(hasSign && isPercent ? [] : [given.value]),
    ...(hasSign || isPercent ? [fractionOf(given.value)] : []),
  ];
  return said(meanings.some((meaning) => isRightAnswer(meaning, value, within)));
}

/** For the author of a question whose answer is a percent, where a tolerance can be read in several ways. */
export function acceptedText(asked: Asked): string | undefined {
  const key = computeNow(asked.answer).value;
  if (!asked.tolerance || !key || !isDecimal(key) || !percents.value.isPercent(asked.answer)) return undefined;
  const {within} = toleranceOf(asked, key);
  if (!within) return undefined;
  const off = within.endsWith("%") ? `ABS(${key})*${within}` : within;
  const end = (sign: string) =>
    withUnit(evaluate(`=${key}${sign}${off}`, {name: () => undefined}), unitOf(notebook.value, asked.answer));
  return percentNotes.accepted({from: end("-"), to: end("+")});
}
