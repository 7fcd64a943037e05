import {volatilityOf} from "fundcost/analysis";
import {date, percent} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import {plan} from "../../../document/plan.js";
import {optionsOf, Select} from "../../../kit/ui/choices.js";
import {NumberField, WholeField} from "../../../kit/ui/fields.js";
import {FileButton} from "../../../kit/ui/file-button.js";
import {Fold} from "../../../kit/ui/layout.js";
import {receiveFile} from "../../../panels/import/receive.js";
import {models, risk} from "./messages.js";
import {assetKind, bound, riskSettings, setRisk, stored, volatility} from "./request.js";

const DrawFields = () => (
  <>
    <WholeField label={risk.paths()} within={[10, 100_000]} {...bound("paths")} />
    <WholeField label={risk.seed()} hint={risk.seedHint()} within={[0, 1_000_000]} {...bound("seed")} />
  </>
);

const BlockField = () => <WholeField label={risk.blockDays()} within={[1, 3650]} {...bound("blockDays")} />;

export const ImportButton = () => <FileButton text={risk.importHistory()} onFile={(file) => receiveFile(file)} />;

function VolatilitySource() {
  const {percent: usual, measured} = volatilityOf(assetKind.value);
  if (stored.value?.volatility !== undefined)
    return (
      <p>
        <button type="button" onClick={() => setRisk({volatility: undefined})}>
          {risk.backToUsual({percent: percent(usual)})}
        </button>
      </p>
    );
  return measured ? (
    <p class="note">
      {risk.source({source: local(measured.source), from: date(measured.from), to: date(measured.to)})}
    </p>
  ) : null;
}

function Imported() {
  const imported = stored.value?.history;
  return (
    <div class="actions">
      <ImportButton />
      {imported && (
        <button type="button" onClick={() => setRisk({history: undefined, model: undefined})}>
          {risk.removeHistory({name: imported.label || risk.unnamed()})}
        </button>
      )}
    </div>
  );
}

export function RiskSettings() {
  const {model} = riskSettings.value;
  return (
    <Fold id="draws" title={risk.settings()}>
      <div class="fields">
        <div class="wide">
          <Select label={risk.model()} options={optionsOf(models)} {...bound("model")} />
        </div>
        {model === "lognormal" && (
          <NumberField
            label={risk.volatility()}
            unit="%"
            within={[0, 100]}
            {...bound("volatility")}
            value={volatility.value}
          />
        )}
        {model === "resample" && <BlockField />}
        {model !== "past" && plan.value.usdRub && (
          <NumberField
            label={risk.rateVolatility()}
            unit="%"
            hint={risk.rateHint()}
            within={[0, 100]}
            {...bound("usdRubVolatility")}
          />
        )}
        {model !== "past" && <DrawFields />}
      </div>
      {model === "lognormal" && <VolatilitySource />}
      <Imported />
    </Fold>
  );
}
