import * as z from "zod";
import rulebooks from "../../../data/funds/forms.js";
import {date, localText, whole} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import type {Fund} from "../../funds/schema.js";

/** What the fund's rulebook says of itself. */
const fact = z.enum(["fund", "manager", "registration", "currency"]);
/** What the ledger gives. */
const figure = z.enum([
  ...(["filed", "accepted", "paid", "replaces", "from", "to"] as const),
  ...(["amount", "charge", "units", "balance", "price"] as const),
  ...(["value", "gross", "cost", "profit", "due", "inSecurities", "remainder", "ground", "wantsSecurities"] as const),
  ...(["openingPrice", "closingPrice", "openingValue", "closingValue", "change"] as const),
  ...(["openingAssets", "closingAssets"] as const),
]);
/** What only a person can fill in. The library never sees these. */
const detail = z.enum([
  ...(["name", "birth", "citizenship", "identity", "taxId", "address", "postal", "phone", "taxResident"] as const),
  ...(["signatory", "representative", "authority", "owner", "payer", "notify", "place"] as const),
  ...(["account", "bank", "bankAccount", "depo", "target", "targetAccount", "ownerUnits"] as const),
  ...(["property", "payerDepo"] as const),
  ...(["number", "time", "payment", "other", "issued", "replyBy", "replyTo", "agrees", "decided"] as const),
]);
const signature = z.enum(["holderSigns", "clerkSigns", "managerSigns"]);
const field = z.enum([...fact.options, ...figure.options, ...detail.options, ...signature.options]);
const applicant = z.enum(["person", "company", "nominee"]);
/** Fields that are asked only of some applicants. */
const only = z.partialRecord(field, z.array(applicant)).default({});

const form = record({
  kind: z.enum(["certificate", "statement", "profit", "purchase", "redemption", "exchange", "consent"]),
  clause: z.string().optional(),
  appendix: z.string().optional(),
  /** How soon the manager must issue it. */
  workingDays: whole(1, 30).optional(),
  fields: z.array(field),
  inWords: z.array(figure).default([]),
  only,
  says: z
    .array(
      z.enum([
        ...(["thisSum", "everyPayment", "irrevocable", "knowsRules", "ownsMoney"] as const),
        ...(["acceptsLoss", "noGuarantee", "restInMoney"] as const),
      ]),
    )
    .default([]),
});

const schema = record({
  fund: localText,
  manager: localText,
  registration: record({by: localText, number: z.string(), date}).optional(),
  applicants: z.array(applicant).min(1),
  only,
  forms: z.array(form),
});

export type Forms = z.output<typeof schema>;
export type Form = z.output<typeof form>;
export type Applicant = z.output<typeof applicant>;
export type FormFigure = z.output<typeof figure>;
export type FormDetail = z.output<typeof detail>;
export type FormField =
  | {readonly is: "fact"; readonly name: z.output<typeof fact>}
  | {readonly is: "figure"; readonly name: FormFigure; readonly inWords: boolean}
  | {readonly is: "detail"; readonly name: FormDetail}
  | {readonly is: "signature"; readonly name: z.output<typeof signature>};

/** The forms of a fund's rules, or of the rules that it is a copy of. A copy keeps its own name. */
export function formsOf(fund: Fund): Forms | undefined {
  const [, found] = Object.entries(rulebooks).find(([id]) => id === (fund.basedOn ?? fund.id)) ?? [];
  if (!found) return undefined;
  const forms = validate(schema, found, "forms");
  return fund.basedOn ? {...forms, fund: fund.name, registration: undefined} : forms;
}

const isIn = <Name extends string>({options}: {options: readonly Name[]}, name: string): name is Name =>
  options.some((option) => option === name);

/** A form's fields for one kind of applicant, in order. */
export function fieldsOf(forms: Forms, {fields, only: own, inWords}: Form, who: Applicant): FormField[] {
  return fields
    .filter((name) => (own[name] ?? forms.only[name])?.includes(who) ?? true)
    .map((name): FormField => {
      if (isIn(fact, name)) return {is: "fact", name};
      if (isIn(figure, name)) return {is: "figure", name, inWords: inWords.includes(name)};
      return isIn(detail, name) ? {is: "detail", name} : {is: "signature", name};
    });
}
