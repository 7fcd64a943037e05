import * as z from "zod";
import type {clientsSchema} from "../design/clients.js";
import * as raw from "../design/index.js";
import type {Fund} from "../index.js";
import {checked, onFund, parsed, type Shape} from "./checked.js";
import * as s from "./shapes.js";
import type {On, Taking} from "./typed.js";

export type {
  Change,
  Clients,
  Comparison,
  Effect,
  Fate,
  Goal,
  GoalAnswer,
  LegalWarning,
  Lever,
  Outlook,
  Projection,
  Revenue,
  Segment,
  Study,
  VariantOutlook,
  VariantStudy,
  YearFigures,
} from "../design/index.js";

type ClientsInput = z.input<typeof clientsSchema>;

const {onProgress} = s;
const any = z.unknown().optional();
const FUNDS = ["original", "proposal", "baseline", "baselineOriginal", "fund"];
const levered = s.fundWith("kind", "payment", "running", "netAssets", "channels");

/** A study or a variant, with definitions in place of its funds' ids. */
function withDefinitions(value: unknown, name: string): object {
  const fields = Object.entries(parsed(z.looseObject({}), value, name)).map(([key, field]) => {
    if (key === "variants" && Array.isArray(field))
      return [key, field.map((one, i) => withDefinitions(one, `variants[${i}]`))];
    return [key, FUNDS.includes(key) ? s.definition(field, key) : field];
  });
  return Object.fromEntries(fields);
}
const studyFields = s.spelt({baseline: any, baselineOriginal: any, announced: s.date.nullish()});
const study: Shape = (value, name) => withDefinitions(parsed(studyFields, value, name), name);

/** The manager's revenue and the clients' costs, before and after a change of terms. */
export const compareRevenue: Taking<
  ClientsInput,
  [announced?: string],
  raw.Effect,
  [original: unknown, proposal: unknown]
> = checked(raw.compareRevenue, {
  original: s.definition,
  proposal: s.definition,
  clients: s.own,
  announced: s.date.optional(),
});
/** A copy of a fund with one of the rates of `leversOf` changed. */
export const withLever = onFund(raw.withLever, {fund: levered, lever: s.text});
export const leversOf = onFund(raw.leversOf, {fund: levered});
export const compareVariants = checked(raw.compareVariants, {study: withDefinitions, onProgress});
export const legalWarnings = checked(raw.legalWarnings, {fund: s.definition});
export const listChanges = checked(raw.listChanges, {original: s.fund, proposal: s.fund}) as (
  original: Fund | string,
  proposal: Fund | string,
  announced: string,
) => raw.Change[];
export const parseClients: On<ClientsInput, typeof raw.parseClients> = raw.parseClients;
export const revenueSensitivity = checked(raw.revenueSensitivity, {study, onProgress});
export const seekGoal = checked(raw.seekGoal, {study, lever: s.text, goal: s.own, onProgress});
export const toProposal = checked(raw.toProposal, {edited: s.definition, original: s.fund}) as (
  edited: unknown,
  original: Fund | string,
) => Fund;
