import * as z from "zod";
import {date, whole} from "../basics/fields.js";
import {quoted} from "../basics/problems.js";
import {problemsOf, record, rule} from "../basics/validate.js";
import {clientsSchema} from "../design/clients.js";
import {funds} from "../funds/built-in.js";
import {type Fund, fundSchema, parseFund} from "../funds/schema.js";
import {NOTEBOOK_LIMITS} from "./blocks.js";

/** A fund in the middle of an edit: it has a fund's shape, but a gap or an empty name stays as typed. */
const draftFund = z.custom<Fund>().check(
  rule((draft, report) => {
    const flaw = problemsOf(() => parseFund(draft)).find(
      ({code, field}) =>
        code === "wrong-type" || code === "newer-version" || (code === "required" && !field.includes(".")),
    );
    if (flaw) report(flaw.field ? [flaw.field] : [], flaw.code, flaw.details);
  }),
);

export const studySchema = record({
  /** The first variant. A variant goes by its fund's short name. */
  draft: draftFund,
  otherDrafts: z
    .array(draftFund)
    .max(NOTEBOOK_LIMITS.variants - 1)
    .optional(),
  /** The place, among all the variants, of the one in the editor. */
  editing: whole(0, NOTEBOOK_LIMITS.variants - 1).optional(),
  /** A built-in fund's or a variant's id, or a whole fund. Left out, it is the fund that `draft` was copied from. */
  baseline: z.union([z.string(), fundSchema]).optional(),
  clients: clientsSchema,
  /** The day on which the changes would be announced. */
  announced: date.optional(),
  /** Whether the segments are still the ones that we ship. */
  illustrative: z.boolean().default(false),
}).check(
  rule(({draft, otherDrafts = [], baseline}, report) => {
    const ids = [draft, ...otherDrafts].map(({id}) => id);
    for (const [i, id] of ids.entries())
      if (ids.indexOf(id) < i) report(["otherDrafts", i - 1, "id"], "duplicate", {value: quoted(id)});
    const known = [...funds.map(({id}) => id), ...ids];
    if (typeof baseline === "string" && !known.includes(baseline))
      report(["baseline"], "not-one-of", {value: quoted(baseline), known: known.join(", ")});
  }),
);
