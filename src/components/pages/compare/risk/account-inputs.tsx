import type {Scenario} from "fundcost";
import type {RiskOptions} from "fundcost/analysis";
import type {ComponentChildren} from "preact";
import {paths} from "../../../../i18n/paths.js";
import {settings} from "../../../../i18n/settings.js";
import {optionsOf, Select} from "../../../kit/ui/choices.js";
import {NumberField} from "../../../kit/ui/fields.js";
import {FileButton} from "../../../kit/ui/file-button.js";
import {Fold} from "../../../kit/ui/layout.js";
import {receiveFile} from "../../../panels/import/receive.js";
import {BlockField, DrawFields} from "./inputs.js";
import {accountModels, risk} from "./messages.js";
import {bound, riskSettings} from "./request.js";

const hasHistory = ({market}: Scenario) => market?.kind === "table" || market?.kind === "replay";

/** An account starts today, so it has no past starts. */
export function accountMarket(of: Scenario): RiskOptions["market"] | undefined {
  const {model, percent, volatility, blockDays} = riskSettings.value;
  if (model !== "lognormal") return hasHistory(of) ? {kind: "resample", blockDays} : undefined;
  return {kind: model, volatility, percent: of.market?.kind === "growth" ? of.market.percent : percent};
}

export function AccountRiskInputs({of, children}: {of: Scenario; children: ComponentChildren}) {
  const model = riskSettings.value.model === "lognormal" ? "lognormal" : "resample";
  return (
    <>
      <div class="fields plan">
        <div class="wide">
          <Select label={risk.model()} options={optionsOf(accountModels)} {...bound("model")} value={model} />
        </div>
        {model === "lognormal" && of.market?.kind !== "growth" && (
          <NumberField label={risk.median()} unit={settings.perYear()} within={[-99, 1000]} {...bound("percent")} />
        )}
        {model === "lognormal" ? (
          <NumberField
            label={risk.volatility()}
            unit="%"
            hint={risk.volatilityHint()}
            within={[0, 100]}
            {...bound("volatility")}
          />
        ) : (
          <BlockField />
        )}
        {children}
      </div>
      {model !== "lognormal" && !hasHistory(of) && (
        <p class="notice">
          {risk.needsMarket()} <FileButton text={paths.importFile()} onFile={(file) => receiveFile(file, "all")} />
        </p>
      )}
      <Fold id="draws" title={risk.draws()}>
        <div class="fields">
          <DrawFields />
        </div>
      </Fold>
    </>
  );
}
