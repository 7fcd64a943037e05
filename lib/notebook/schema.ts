import * as z from "zod";
import {parseWholeScenario, wholeScenarioSchema} from "../backoffice/whole-scenario.js";
import {currency, date, feePercent, sharePercent, whole} from "../basics/fields.js";
import {fail, quoted} from "../basics/problems.js";
import {record, rule, validate} from "../basics/validate.js";
import {fundSchema} from "../funds/schema.js";
import {identifier} from "../funds/terms-schema.js";
import {pricesSchema, yearlyPercent} from "../market/path-schema.js";
import {mineSchema} from "../mine/schema.js";
import {type DraftRow, draftsSchema} from "../scenario/draft-rows.js";
import {orderSchema} from "../scenario/order-schema.js";
import {brokerSchema} from "../scenario/schema.js";
import {iisSchema} from "../tax/iis-terms.js";
import {blockSchema, blocksOf, entry, NOTEBOOK_LIMITS} from "./blocks.js";
import {figureAt} from "./paths.js";
import {studySchema} from "./study.js";

const typed = z.string().max(10_000);
const assetKind = fundSchema.shape.assetKind.unwrap();

const answer = z.union([z.literal("ignore"), record({percent: feePercent, days: whole(1, 36_500).optional()})]);

const risk = record({
  model: z.enum(["lognormal", "resample", "past"]),
  percent: yearlyPercent,
  volatility: sharePercent,
  blockDays: whole(1, 3650),
  usdRubVolatility: sharePercent,
  paths: whole(10, 100_000),
  seed: whole(0, 1_000_000),
  /** For Risk alone: a market before fees, or the published prices of the fund whose id is `pricesOf`. */
  history: record({
    points: pricesSchema.shape.points,
    label: pricesSchema.shape.label,
    currency: currency.optional(),
    pricesOf: identifier.optional(),
  }),
}).partial();

const NAME = /^[\p{L}_][\p{L}\d_]{0,39}$/u;

const names = z.record(z.string(), entry).check(
  rule((given, report) => {
    const all = Object.keys(given);
    if (all.length > NOTEBOOK_LIMITS.names) return report([], "too-many", {limit: NOTEBOOK_LIMITS.names});
    const seen = new Set<string>();
    for (const name of all) {
      if (!NAME.test(name)) report([], "unfit-name", {value: quoted(name)});
      if (seen.has(name.toLowerCase())) report([], "duplicate", {value: quoted(name)});
      seen.add(name.toLowerCase());
    }
  }),
);

const formulas = z.record(z.string().max(200), typed.regex(/^=/)).check(
  rule((given, report) => {
    if (Object.keys(given).length > NOTEBOOK_LIMITS.formulas) report([], "too-many", {limit: NOTEBOOK_LIMITS.formulas});
  }),
);

const notebookSchema = record({
  $schema: z.string().optional(),
  format: z.literal("notebook"),
  version: z.literal(1),
  scenario: wholeScenarioSchema,
  /** Asks the site to open the notebook in its reading view. */
  view: z.literal("read").optional(),
  /** The place in the scenario's holdings of the fund in view. */
  shown: whole(0, 49).optional(),
  drafts: draftsSchema.optional(),
  /** The funds that the user designed, whether or not they are among the holdings. */
  funds: z.array(fundSchema).max(500).optional(),
  /** The plan that Compare set aside on switching between paying in and drawing. */
  aside: record({currency, orders: z.array(orderSchema).max(3)}).optional(),
  /** The terms of an ИИС that the scenario is not on. If it `isChosen`, the plan goes back on it once it can. */
  iisAside: record({terms: iisSchema, isChosen: z.boolean()}).optional(),
  /** The user's answers about a catalogue fund's unread lines, by its number. They hold while those `lines` stay the same. */
  settled: z
    .record(z.string().max(40), record({lines: z.array(typed).max(200), answers: z.record(z.string().max(20), answer)}))
    .optional(),
  /** What the user says that a catalogue fund of unknown kind holds, by its number. */
  kinds: z.record(z.string().max(40), assetKind).optional(),
  /** The broker through whom exchange-traded funds are bought, among the holdings and in the catalogue. */
  broker: brokerSchema.optional(),
  /** The funds that the user really holds. */
  mine: mineSchema.optional(),
  study: studySchema.optional(),
  risk: risk.optional(),
  /** Each a decimal, a date or a formula. */
  names: names.optional(),
  /** The formulas behind the scenario's decimals and dates, by path. The scenario holds their last good values. */
  formulas: formulas.optional(),
  /** The day that TODAY() gives. The library has no clock, so whoever opens the notebook sets it. */
  today: date.optional(),
  /** The page, from the top. Left out, it is the sheet alone. */
  blocks: z.array(blockSchema).max(NOTEBOOK_LIMITS.blocks).optional(),
});

/** All that a user has open: a scenario, and what they were doing with it. It is plain JSON. */
export type Notebook = z.output<typeof notebookSchema>;
export type NotebookInput = z.input<typeof notebookSchema>;
export type {DraftRow};

/** What is needed to compute the formulas of a scenario that is not validated yet. */
export const outlineSchema = z.object({
  format: notebookSchema.shape.format,
  version: notebookSchema.shape.version,
  scenario: z.unknown().optional(),
  shown: notebookSchema.shape.shown,
  broker: notebookSchema.shape.broker,
  names: notebookSchema.shape.names,
  formulas: notebookSchema.shape.formulas,
  today: notebookSchema.shape.today,
});

export const isNotebook = (input: unknown): input is object =>
  typeof input === "object" && input !== null && "format" in input && input.format === "notebook";

function checkModel({scenario, names = {}, formulas = {}, blocks}: Notebook): void {
  for (const path of Object.keys(formulas))
    if (figureAt(scenario, path) === undefined) fail(`formulas.${path}`, "no-figure-here");
  if (!blocks) return;
  if (blocks.filter(({type}) => type === "sheet").length !== 1) fail("blocks", "one-sheet");
  if (blocks.length > NOTEBOOK_LIMITS.blocks) fail("blocks", "too-many", {limit: NOTEBOOK_LIMITS.blocks});
  const [ids, named] = [new Set<string>(), new Set<string>()];
  for (const [i, block] of blocks.entries()) {
    if (ids.has(block.id)) fail(`blocks[${i}].id`, "duplicate", {value: quoted(block.id)});
    ids.add(block.id);
    if (block.type !== "name") continue;
    const details = {value: quoted(block.name)};
    if (!Object.hasOwn(names, block.name)) fail(`blocks[${i}].name`, "not-a-named-value", details);
    if (named.has(block.name)) fail(`blocks[${i}].name`, "duplicate", details);
    named.add(block.name);
  }
}

/** Validates a notebook whose scenario holds plain values, as a parsed one's does. It computes nothing. */
export function parsePlainNotebook(input: unknown): Notebook {
  if (!isNotebook(input)) return {format: "notebook", version: 1, scenario: parseWholeScenario(input)};
  const given = validate(notebookSchema, input);
  const notebook = Object.keys(given.names ?? {}).length ? {...given, blocks: [...blocksOf(given)]} : given;
  checkModel(notebook);
  return notebook;
}
