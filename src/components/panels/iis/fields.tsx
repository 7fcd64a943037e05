import {IIS_LAW, type IisTerms} from "fundcost";
import {number} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {editIis} from "../../document/iis.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {words} from "./messages.js";

/** The terms of an ИИС that few people change. */
export const IisFields = ({terms}: {terms: IisTerms}) => (
  <>
    <DateField
      label={iisWords.opened()}
      hint={words.openedHint()}
      optional
      value={terms.opened ?? ""}
      onChange={(day) => editIis({opened: day || undefined})}
    />
    <NumberField
      label={iisWords.usedElsewhere()}
      hint={words.usedHint()}
      unit="₽"
      money
      optional
      placeholder="0"
      value={terms.usedElsewhere ?? ""}
      onChange={(used) => editIis({usedElsewhere: used || undefined})}
    />
    <NumberField
      label={iisWords.keyRate()}
      hint={words.keyRateHint()}
      unit="%"
      optional
      within={[0, 100]}
      placeholder={number(IIS_LAW.keyRate)}
      value={terms.keyRate ?? ""}
      onChange={(percent) => editIis({keyRate: percent || undefined})}
    />
  </>
);
