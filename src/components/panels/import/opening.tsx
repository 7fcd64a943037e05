import type {StatementOptions, StatementReading} from "fundcost/files";
import {currencySign, number} from "../../../i18n/format.js";
import {messages} from "../../../i18n/language.js";
import {scenario} from "../../document/scenario.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";

const opening = messages({
  cost: ["Paid for the opening balance", "Сколько уплачено за входящий остаток"],
  costHint: [
    "Units held before the first deal: {units}. The statement does not say what they cost.",
    "Паёв до первой сделки: {units}. В выписке не сказано, сколько они стоили.",
  ],
  date: ["Bought on", "Когда куплены"],
  dateHint: [
    "The discount and the tax depend on it. If empty, the start of the statement is taken.",
    "От этого зависят скидка и налог. Если не указать, возьмём начало выписки.",
  ],
});

interface Props {
  reading: StatementReading;
  options: StatementOptions;
  onChange: (options: StatementOptions) => void;
}

/** Asks what the units of a statement's opening balance cost, and when they were bought. */
export function OpeningLot({reading, options, onChange}: Props) {
  if (!reading.opening) return null;
  return (
    <div class="fields">
      <NumberField
        money
        optional
        label={opening.cost()}
        hint={opening.costHint({units: number(reading.opening)})}
        unit={currencySign(scenario.value.currency)}
        value={options.openingCost ?? ""}
        onChange={(cost) => onChange({...options, openingCost: cost || undefined})}
      />
      <DateField
        optional
        label={opening.date()}
        hint={opening.dateHint()}
        value={options.openingDate ?? ""}
        onChange={(day) => onChange({...options, openingDate: day || undefined})}
      />
    </div>
  );
}
