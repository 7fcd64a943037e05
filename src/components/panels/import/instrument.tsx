import {currencySign, number} from "../../../i18n/format.js";
import {statement} from "../../../i18n/statement.js";
import {isPartInView} from "../../document/open.js";
import {Select} from "../../kit/ui/choices.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {type Line, lateOpening, type Said} from "./arrivals.js";
import {importing} from "./messages.js";
import {arriving, findings} from "./statement-messages.js";

interface Props {
  line: Line;
  /** It is the file's only instrument, which may then be a plan. */
  isAlone: boolean;
  currency: Parameters<typeof currencySign>[0];
  /** What the file says of where it came from. */
  origin?: string | undefined;
  say: (part: Said) => void;
}

/** One instrument of a statement: which fund it is, and what its opening balance cost. */
export function InstrumentFields({line, isAlone, currency, origin, say}: Props) {
  const {instrument, candidates, named, opening, unlike, replaced, foreign, said} = line;
  const hints = [
    origin ?? (named && (isAlone || !line.fund) && findings.named({fund: named})),
    named && !line.likely && arriving.noTerms(),
    !isAlone && arriving.deals({count: number(instrument.orders.length)}),
    foreign && arriving.foreign({found: foreign, own: currency}),
    replaced && arriving.replaces({count: number(replaced)}),
    unlike && arriving.unlike({stated: number(instrument.opening ?? 0), left: number(unlike)}),
  ];
  return (
    <div class="fields">
      <div class="wide">
        <Select
          label={isAlone ? statement.fund() : instrument.label || statement.fund()}
          options={[
            ["", isAlone ? importing.auto() : arriving.leftOut()],
            ...candidates.map(({key, name}) => [key, name] as const),
            ...(isAlone && !isPartInView.value ? [["plan", statement.plan()] as const] : []),
          ]}
          value={line.key}
          hint={hints.filter(Boolean).join(" ") || undefined}
          onChange={(fund) => say({fund})}
        />
      </div>
      {opening && (
        <>
          <NumberField
            money
            label={arriving.cost()}
            hint={arriving.costHint({units: number(opening)})}
            unit={currencySign(currency)}
            within={[0.01, 1e15]}
            value={said.cost ?? ""}
            onChange={(cost) => say({cost})}
          />
          <DateField
            optional
            label={arriving.since()}
            hint={instrument.orders.length ? arriving.sinceHint() : arriving.sinceNeeded()}
            error={lateOpening(line)}
            value={said.since ?? ""}
            onChange={(since) => say({since})}
          />
        </>
      )}
    </div>
  );
}
