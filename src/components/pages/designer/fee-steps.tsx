import {type Fund, RUNNING_FEES, type RunningFee, shiftDate} from "fundcost";
import {common, runningFees} from "../../../i18n/common.js";
import {currencySign, today} from "../../../i18n/format.js";
import {settings} from "../../../i18n/settings.js";
import {optionsOf, Select} from "../../kit/ui/choices.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {RemoveButton} from "../../kit/ui/records.js";
import {Table} from "../../kit/ui/table.js";
import {designer, feeVariations, payoutChoices} from "./messages/designer.js";
import {change, faultAt} from "./state.js";

type Fee = Fund["running"][RunningFee];
type Steps = NonNullable<Fee["changes"]>;
type Variation = keyof typeof feeVariations;

const MOST_STEPS = 20;
const SIZE_STEP = 1_000_000_000;
const FIRST_PAYOUT_PERCENT = "8";

const variationOf = ({changes, bySize}: Fee): Variation =>
  changes?.length ? "changes" : bySize?.length ? "bySize" : "none";

/** A new step keeps the rate before it, so that adding it changes no figure. */
function nextStep(fee: Fee, variation: "changes" | "bySize"): Steps[number] {
  const {from, percent} = fee[variation]?.at(-1) ?? {from: undefined, percent: fee.percent};
  if (variation === "changes") return {from: shiftDate(from ?? today(), {months: 12}), percent};
  return {from: String(Math.ceil(Number(from ?? 0)) + SIZE_STEP), percent};
}

function setSteps(fee: RunningFee, variation: Variation, steps: Steps): void {
  change(({running}) => {
    const {changes, bySize, ...plain} = running[fee];
    running[fee] = steps.length ? {...plain, [variation]: steps} : plain;
  });
}

function StepTable({fee, term}: {fee: RunningFee; term: Fee}) {
  const variation = variationOf(term);
  if (variation === "none") return null;
  const steps = term[variation] ?? [];
  const start = variation === "changes" ? designer.fromDate() : designer.fromSize();
  const rows = steps.map((step, i) => {
    const label = (field: string) => designer.tier({table: runningFees[fee](), number: i + 1, field});
    const input = (key: keyof typeof step, name: string) => ({
      label: label(name),
      bare: true,
      value: step[key],
      error: faultAt(`running.${fee}.${variation}[${i}].${key}`),
      onChange: (value: string) => setSteps(fee, variation, steps.with(i, {...step, [key]: value})),
    });
    return [
      variation === "changes" ? (
        <DateField {...input("from", start)} />
      ) : (
        <NumberField money {...input("from", start)} />
      ),
      <NumberField unit="%" {...input("percent", designer.rate())} />,
      <RemoveButton label={label(common.remove())} onClick={() => setSteps(fee, variation, steps.toSpliced(i, 1))} />,
    ];
  });
  return (
    <div>
      <h3>{runningFees[fee]()}</h3>
      <Table
        class="inputs tiers"
        label={runningFees[fee]()}
        words="all"
        head={[start, designer.rate(), <span class="unseen">{common.remove()}</span>]}
        rows={rows}
      />
      <div class="actions">
        <button
          type="button"
          disabled={steps.length >= MOST_STEPS}
          onClick={() => setSteps(fee, variation, [...steps, nextStep(term, variation)])}
        >
          {designer.addTier()}
        </button>
      </div>
    </div>
  );
}

export function FeeStepsEditor({running, netAssets, currency, payouts}: Fund) {
  const set = (part: Partial<Fund>) => change((fund) => Object.assign(fund, part));
  const goesBySize = RUNNING_FEES.some((fee) => variationOf(running[fee]) === "bySize");
  return (
    <>
      <div class="fields">
        {RUNNING_FEES.map((fee) => (
          <Select
            key={fee}
            label={designer.varies({fee: runningFees[fee]()})}
            options={optionsOf(feeVariations)}
            value={variationOf(running[fee])}
            onChange={(variation) =>
              setSteps(fee, variation, variation === "none" ? [] : [nextStep(running[fee], variation)])
            }
          />
        ))}
        <Select
          label={designer.payouts()}
          options={optionsOf(payoutChoices)}
          value={payouts?.every ?? "none"}
          onChange={(every) =>
            set({payouts: every === "none" ? undefined : {percent: FIRST_PAYOUT_PERCENT, ...payouts, every}})
          }
        />
        {payouts && (
          <NumberField
            label={designer.payoutPercent()}
            unit={settings.perYear()}
            hint={common.assumption()}
            value={payouts.percent}
            error={faultAt("payouts.percent")}
            onChange={(percent) => set({payouts: {...payouts, percent}})}
          />
        )}
        {(goesBySize || netAssets) && (
          <NumberField
            label={designer.netAssets()}
            money
            optional
            unit={currencySign(currency)}
            hint={designer.netAssetsHint()}
            value={netAssets ?? ""}
            error={faultAt("netAssets")}
            onChange={(sum) => set({netAssets: sum || undefined})}
          />
        )}
      </div>
      <div class="pair">
        {RUNNING_FEES.map((fee) => (
          <StepTable key={fee} fee={fee} term={running[fee]} />
        ))}
      </div>
    </>
  );
}
