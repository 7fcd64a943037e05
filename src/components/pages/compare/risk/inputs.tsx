import {computed} from "@preact/signals";
import type {Scenario} from "fundcost";
import {parsePlainNotebook} from "fundcost/notebook";
import type {ComponentChildren} from "preact";
import {paths} from "../../../../i18n/paths.js";
import {settings} from "../../../../i18n/settings.js";
import {attempt, objection} from "../../../document/attempt.js";
import {change, notebook} from "../../../document/open.js";
import {scenario} from "../../../document/scenario.js";
import type {RiskRequest} from "../../../jobs/risk.js";
import {optionsOf, Select} from "../../../kit/ui/choices.js";
import {NumberField, WholeField} from "../../../kit/ui/fields.js";
import {FileButton} from "../../../kit/ui/file-button.js";
import {Fold} from "../../../kit/ui/layout.js";
import {receiveFile} from "../../../panels/import/receive.js";
import {DepositField} from "../../../panels/settings/switches.js";
import {models, risk} from "./messages.js";

const DEFAULTS = {
  model: "lognormal" as keyof typeof models,
  percent: "10",
  volatility: "15",
  blockDays: 90,
  usdRubVolatility: "0",
  paths: 2000,
  seed: 1,
};

const chosen = computed(() => notebook.value.risk);
export const riskSettings = computed(() => ({...DEFAULTS, ...chosen.value}) as typeof DEFAULTS);

const hasHistory = ({market}: Scenario) => market?.kind === "table" || market?.kind === "replay";

export function requestFor(
  of: Scenario,
  {model, percent, volatility, blockDays, ...options}: typeof riskSettings.value,
): RiskRequest | undefined {
  if (model !== "lognormal" && !hasHistory(of)) return undefined;
  const market =
    model === "lognormal"
      ? {kind: model, volatility, percent: of.market?.kind === "growth" ? of.market.percent : percent}
      : {kind: "resample" as const, blockDays};
  return {scenario: of, past: model === "past", options: {...options, market}};
}

export function RiskInputs({children}: {children?: ComponentChildren}) {
  const given = riskSettings.value;
  const bound = <Key extends keyof typeof given>(key: Key) => ({
    value: given[key],
    onChange: (value: (typeof given)[Key]) => {
      const next = attempt(() => parsePlainNotebook({...notebook.peek(), risk: {...chosen.peek(), [key]: value}}).risk);
      if (next.value) change({risk: next.value});
      return objection(next);
    },
  });
  // An account starts today, so it has no past starts.
  const isPlan = scenario.value.account === undefined;
  const model = !isPlan && given.model === "past" ? "resample" : given.model;
  const options = optionsOf(models).filter(([key]) => isPlan || key !== "past");
  return (
    <>
      <div class="fields plan">
        <div class="wide">
          <Select label={risk.model()} options={options} {...bound("model")} value={model} />
        </div>
        {model === "lognormal" && scenario.value.market?.kind !== "growth" && (
          <NumberField label={risk.median()} unit={settings.perYear()} within={[-99, 1000]} {...bound("percent")} />
        )}
        {model === "lognormal" && (
          <NumberField
            label={risk.volatility()}
            unit="%"
            hint={risk.volatilityHint()}
            within={[0, 100]}
            {...bound("volatility")}
          />
        )}
        {model === "resample" && <WholeField label={risk.blockDays()} within={[1, 3650]} {...bound("blockDays")} />}
        {isPlan && model !== "past" && (
          <NumberField
            label={risk.rateVolatility()}
            unit="%"
            hint={risk.rateHint()}
            within={[0, 100]}
            {...bound("usdRubVolatility")}
          />
        )}
        {isPlan && <DepositField />}
        {children}
      </div>
      {model !== "lognormal" && !hasHistory(scenario.value) && (
        <p class="notice">
          {risk.needsHistory()} <FileButton text={paths.importFile()} onFile={(file) => receiveFile(file, "all")} />
        </p>
      )}
      {model !== "past" && (
        <Fold id="draws" title={risk.draws()}>
          <div class="fields">
            <WholeField label={risk.paths()} within={[10, 100_000]} {...bound("paths")} />
            <WholeField label={risk.seed()} hint={risk.seedHint()} within={[0, 1_000_000]} {...bound("seed")} />
          </div>
        </Fold>
      )}
    </>
  );
}
