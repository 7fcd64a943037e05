import {planOf} from "fundcost";
import type {ComponentChildren} from "preact";
import {iisWords} from "../../../i18n/iis.js";
import {planKinds} from "../../../i18n/plans.js";
import {chosenIis} from "../../document/iis.js";
import {scenario} from "../../document/scenario.js";
import {optionsOf, Segments} from "../../kit/ui/choices.js";
import {Fold} from "../../kit/ui/layout.js";
import {IisFields} from "../iis/fields.js";
import {BrokerFields} from "./broker.js";
import {HoldingInputs} from "./holdings.js";
import {DetailInputs, InvestorInputs} from "./investor.js";
import {more} from "./more-messages.js";
import {kindOf} from "./plan.js";
import {switchKind} from "./switch-kind.js";
import {
  CurrencySwitch,
  DepositField,
  FeesSwitch,
  InflationField,
  RealSwitch,
  RiseField,
  StartField,
} from "./switches.js";

const Group = ({title, children}: {title: string; children: ComponentChildren}) => (
  <fieldset class="plan-group">
    <legend>{title}</legend>
    <div class="fields">{children}</div>
  </fieldset>
);

/** The settings that few people change. */
export default function MoreSettings() {
  const {orders, account} = scenario.value;
  const plan = account === undefined && planOf(orders);
  return (
    <>
      <div class="plan-groups">
        {plan && (
          <Group title={more.plan()}>
            <div class="wide">
              <Segments
                label={more.kind()}
                options={optionsOf(planKinds)}
                value={kindOf(scenario.value)}
                onChange={(kind) => switchKind(plan, kind)}
              />
            </div>
            <StartField />
            <RiseField />
          </Group>
        )}
        {chosenIis.value && (
          <Group title={iisWords.name()}>
            <IisFields terms={chosenIis.value} />
          </Group>
        )}
        <Group title={more.money()}>
          <CurrencySwitch />
          <DepositField />
          <div class="checks wide">
            <RealSwitch />
          </div>
          <InflationField />
        </Group>
        <Group title={more.fees()}>
          <FeesSwitch />
          <BrokerFields />
        </Group>
        <Group title={more.investor()}>
          <InvestorInputs />
        </Group>
      </div>
      <Fold id="fine-points" title={more.details()}>
        <div class="fields">
          <DetailInputs />
        </div>
      </Fold>
      <Fold id="each-fund" title={more.funds()}>
        <HoldingInputs />
      </Fold>
    </>
  );
}
