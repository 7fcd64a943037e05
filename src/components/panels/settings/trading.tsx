import type {Holding} from "fundcost";
import {number} from "../../../i18n/format.js";
import {payoutUses, trading} from "../../../i18n/trading.js";
import {editHolding} from "../../document/scenario.js";
import type {Column} from "../../kit/columns.js";
import {Select} from "../../kit/ui/choices.js";
import {NumberField} from "../../kit/ui/fields.js";
import {FundName} from "../../kit/ui/layout.js";

/** A holding's broker and payouts, where it has either. */
export function TradingInputs({column}: {column: Column}) {
  const {index, holding, fund, name} = column;
  const isTraded = fund.kind === "exchange-traded";
  const modelled = holding.prices ? undefined : fund.payouts;
  if (!isTraded && !modelled) return null;
  const {broker = {percent: "0", spread: "0"}, payouts} = holding;
  const change = (part: Partial<Holding>) => editHolding(index, part);
  return (
    <fieldset class="trading" aria-label={name}>
      <legend>
        <FundName of={column} />
      </legend>
      <div class="fields">
        {isTraded && (
          <>
            <NumberField
              label={trading.commission()}
              unit="%"
              path={`holdings.${index}.broker.percent`}
              value={broker.percent}
              onChange={(percent) => change({broker: {...broker, percent}})}
            />
            <NumberField
              label={trading.spread()}
              hint={trading.spreadHint()}
              unit="%"
              path={`holdings.${index}.broker.spread`}
              value={broker.spread}
              onChange={(spread) => change({broker: {...broker, spread}})}
            />
          </>
        )}
        {modelled && (
          <>
            <NumberField
              label={trading.payouts()}
              hint={trading.payoutsHint()}
              unit="%"
              optional
              placeholder={number(modelled.percent)}
              path={`holdings.${index}.payouts.percent`}
              value={payouts?.percent ?? ""}
              onChange={(percent) => change({payouts: {...payouts, percent: percent || undefined}})}
            />
            <Select
              label={trading.use()}
              options={(["reinvest", "keep"] as const).map((use) => [use, payoutUses[use]()] as const)}
              value={payouts?.use ?? "reinvest"}
              onChange={(use) => change({payouts: {...payouts, use}})}
            />
          </>
        )}
      </div>
    </fieldset>
  );
}
