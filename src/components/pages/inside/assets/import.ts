import {type Portfolio, parseScenario} from "fundcost";
import {readPositions, type Sheet} from "fundcost/files";
import {date, number, today} from "../../../../i18n/format.js";
import type {Template} from "../../../../i18n/language.js";
import {assetClasses, holding} from "../../../../i18n/limits.js";
import {isSame} from "../../../document/patch.js";
import {edit, scenario} from "../../../document/scenario.js";
import {validatedRows} from "../../../panels/import/rows.js";
import {examplePortfolio} from "../example.js";
import {assetFacts, exchanges} from "../messages/positions.js";

type Rows = ReturnType<typeof readPositions>["rows"];

/** Names that files may still have for a class. */
const FORMER = {"foreign-share": {en: "Foreign share or receipt", ru: "Иностранная акция или расписка"}};

/** The id behind one of the page's names, in either language. Anything else is left for the library to judge. */
function idOf<Cell>(cell: Cell, ...groups: Readonly<Record<string, Template>>[]): Cell | string {
  const text = String(cell).trim().toLowerCase();
  const names = groups.flatMap((group) => Object.entries(group));
  return names.find(([id, {en, ru}]) => [id, en, ru].some((name) => name.toLowerCase() === text))?.[0] ?? cell;
}

function checked(rows: Readonly<Rows>, rest: Pick<Portfolio, "date">): Portfolio | undefined {
  const positions = rows.map(({position}) => ({
    ...position,
    class: idOf(position.class, assetClasses, FORMER),
    exchange: idOf(position.exchange, exchanges),
  }));
  return validatedRows("portfolio.positions", rows, () =>
    parseScenario({...scenario.peek(), portfolio: {...rest, positions}}),
  ).portfolio;
}

/** What the user has said about their portfolio. A changed example carries the example's answers too, and those are not theirs. */
function ownAnswers(): Partial<Portfolio> {
  const example = new Map(Object.entries(examplePortfolio()));
  const answers = Object.entries(scenario.peek().portfolio ?? {});
  return Object.fromEntries(answers.filter(([key, answer]) => !isSame(answer, example.get(key))));
}

/** Puts a sheet's positions in the document. With a column of dates, the last is the portfolio and the rest come before it. */
export async function importPositions([sheet = {name: "", rows: []}]: Sheet[]): Promise<string> {
  const {groupsOf} = await import("../../../kit/tables.js");
  const own = ownAnswers();
  const usualDay = own.date ?? today();
  const {assessed, rows} = readPositions({
    ...sheet,
    rows: sheet.rows.map((cells) => cells.map((cell) => idOf(cell, assetFacts))),
  });
  const days = rows.length ? groupsOf(rows, ({date = usualDay}) => date) : [{key: usualDay, rows}];
  const run = days.flatMap((day) => checked(day.rows, {date: day.key}) ?? []);
  const earlier = run.map(({date, positions}) => ({date, positions}));
  const latest = earlier.pop();
  const portfolio = {...own, ...latest, assessed, earlier: earlier.length ? earlier : undefined};
  edit({portfolio: parseScenario({...scenario.peek(), portfolio}).portfolio});
  const taken = holding.imported({count: number(rows.length)});
  return rows.every((row) => row.date) ? taken : `${taken} ${holding.undated({date: date(usualDay)})}`;
}
