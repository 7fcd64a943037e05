import type {Applicant, Form, FormDetail, FormField} from "fundcost/inside";
import {details, detailsUnsaved, forgetDetails, setDetail} from "../../../document/details.js";
import {TextField} from "../../../kit/ui/fields.js";
import {Fold} from "../../../kit/ui/layout.js";
import {companyFields, formFields, forms} from "../messages/forms.js";

const MOST_CHARACTERS = 160;
/** These belong to one fund, and these to one paper. The rest follow the holder from form to form. */
const OF_FUND: readonly FormDetail[] = ["account", "bank", "bankAccount", "depo", "target", "targetAccount", "place"];
const OF_PAPER: readonly FormDetail[] = [
  ...(["number", "time", "payment", "other", "issued", "ownerUnits", "property"] as const),
  ...(["replyBy", "replyTo", "agrees", "decided"] as const),
];

/** Which paper is being filled in, and by whom. */
export interface Filling {
  readonly fund: string;
  readonly form: Form;
  readonly date: string;
  /** Its place among the papers of that kind and day, from 1. */
  readonly nth: number;
  readonly who: Applicant;
  /** What stands in a field until something is typed. */
  readonly known: Partial<Record<FormDetail, string | undefined>>;
}

/** Where a form names a company's signatory, the document that it asks for is that person's. */
const isSignatorys = ({form, who}: Filling, name: string) =>
  name === "identity" && who !== "person" && form.fields.includes("signatory");

function keyOf(filling: Filling, name: FormDetail): string {
  const {fund, form, date, nth, who} = filling;
  if (OF_PAPER.includes(name)) return [fund, form.kind, date, nth, name].join(" ");
  return [...(OF_FUND.includes(name) || isSignatorys(filling, name) ? [fund] : []), who, name].join(" ");
}

export const detailOf = (filling: Filling, name: FormDetail): string =>
  details.value[keyOf(filling, name)] ?? filling.known[name] ?? "";

export function labelOf(filling: Filling, {name}: FormField): string {
  if (isSignatorys(filling, name)) return companyFields.signatoryIdentity();
  return filling.who !== "person" && (name === "name" || name === "identity")
    ? companyFields[name]()
    : formFields[name]();
}

export function Details({filling, fields}: {filling: Filling; fields: readonly FormField[]}) {
  return (
    <Fold title={forms.details()}>
      <p class={detailsUnsaved.value ? "notice bad" : "note"}>
        {detailsUnsaved.value ? forms.unsaved() : forms.private()}
      </p>
      <div class="fields paper-details">
        {fields.map((field) => {
          if (field.is !== "detail") return null;
          const key = keyOf(filling, field.name);
          return (
            <TextField
              key={key}
              label={labelOf(filling, field)}
              value={details.value[key] ?? ""}
              placeholder={filling.known[field.name] ?? ""}
              onChange={(text) =>
                text.length > MOST_CHARACTERS ? forms.tooLong({limit: MOST_CHARACTERS}) : setDetail(key, text)
              }
            />
          );
        })}
      </div>
      <button type="button" disabled={!Object.keys(details.value).length} onClick={forgetDetails}>
        {forms.forget()}
      </button>
    </Fold>
  );
}
