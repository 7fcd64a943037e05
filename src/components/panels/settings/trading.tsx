import type {Holding} from "fundcost";
import {number} from "../../../i18n/format.js";
import {payoutUses, trading} from "../../../i18n/trading.js";
import {notebook} from "../../document/open.js";
import {editHolding} from "../../document/scenario.js";
import type {Column} from "../../kit/columns.js";
import {Select} from "../../kit/ui/choices.js";
import {NumberField} from "../../kit/ui/fields.js";
import {FundName} from "../../kit/ui/layout.js";

/** A holding's payouts, and its broker where that is not the plan's: in a real account, or given by a formula. */
export function TradingInputs({column}: {column: Column}) {
  const {index, holding, fund, name} = column;
  const {scenario, formulas = {}} = notebook.value;
  const hasFormula = Object.keys(formulas).some((path) => path.startsWith(`holdings.${index}.broker.`));
  const hasOwnBroker = fund.kind === "exchange-traded" && (scenario.account === index || hasFormula);
  const modelled = holding.prices ? undefined : fund.payouts;
  if (!hasOwnBroker && !modelled) return null;
  const {broker = {percent: "0", spread: "0"}, payouts} = holding;
  const change = (part: Partial<Holding>) => editHolding(index, part);
  return (
    <fieldset class="trading" aria-label={name}>
      <legend>
        <FundName of={column} />
      </legend>
      <div class="fields">
        {hasOwnBroker && (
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
