import type {Currency, Deal, Fund} from "fundcost";
import {hasOrderCase, type OrderLife, orderLife} from "fundcost/inside";
import {useMemo} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {count, currencySign, date, money, percent, unitCount} from "../../../../i18n/format.js";
import {orderTypes} from "../../../../i18n/order-types.js";
import {channelName, reasons, refusalText} from "../../../../i18n/outcomes.js";
import {attempt} from "../../../document/attempt.js";
import {openInNotebook} from "../../../document/hand-over.js";
import {plan} from "../../../document/plan.js";
import {edit} from "../../../document/scenario.js";
import {Citing} from "../../../kit/explain/clause.js";
import {Steps} from "../../../kit/explain/steps.js";
import {optionsOf, Select} from "../../../kit/ui/choices.js";
import {DateField, NumberField} from "../../../kit/ui/fields.js";
import {Answer, Fold, Problems, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {useViewSetting} from "../../../kit/ui/view-setting.js";
import {life, orderCases} from "../messages/order-life.js";
import type {InsideProps} from "../props.js";
import {Timeline} from "./timeline.js";

const USUAL = "sold";

function Verdict({deal, fund, currency}: {deal: Deal; fund: Fund; currency: Currency}) {
  if (deal.status === "noted") return null;
  if (deal.status === "refused") {
    const {amount, by} = deal.returned ?? {};
    return (
      <>
        {deal.remedy.kind === "amount" ? (
          <Citing text={refusalText(deal, fund, currency)} />
        ) : (
          `${reasons[deal.reason]()}.`
        )}{" "}
        {amount && (
          <Rich
            text={by ? life.returnedBy : life.returned}
            values={{amount: money(amount, currency), date: by && date(by)}}
          />
        )}
      </>
    );
  }
  const values = {amount: money(deal.cash, currency), date: date(deal.paidDate ?? deal.entryDate)};
  if (deal.type === "buy")
    return <Rich text={life.bought} values={{...values, units: unitCount(deal.units), priced: date(deal.priceDate)}} />;
  if (deal.inSecurities)
    return <Rich text={life.delivered} values={{...values, securities: money(deal.inSecurities, currency)}} />;
  const {daysHeld = 0, percent: rate = "0"} = deal.lots?.[0] ?? {};
  return <Rich text={life.sold} values={{...values, days: count(daysHeld, "day"), percent: percent(rate)}} />;
}

function DealSteps({
  example: {
    deals,
    scenario: {currency},
  },
  fund,
}: {
  example: OrderLife;
  fund: Fund;
}) {
  return deals.map((deal) => (
    <div key={deal.order}>
      <h3>
        {deal.type === "transfer" ? life.transfer() : orderTypes[deal.type]()}, {date(deal.date)}
      </h3>
      {deal.status === "refused" && <p>{refusalText(deal, fund, currency)}</p>}
      {deal.steps && <Steps steps={deal.steps} />}
    </div>
  ));
}

/** One order followed from filing to its end, in a case of the reader's choice. */
export function Example({column: {holding, fund}}: InsideProps) {
  const [named, choose] = useViewSetting("case");
  const {journey, securities} = plan.value;
  const options = optionsOf(orderCases).filter(([one]) => hasOrderCase(holding, one));
  const name = options.find(([one]) => one === named)?.[0] ?? USUAL;
  const {value: example, problems} = useMemo(
    () => attempt(() => orderLife(holding, name, {journey, securities})),
    [holding, name, journey, securities],
  );
  const {currency} = fund.payment;
  const setAmount = (amount: string) =>
    edit({journey: {...journey, amounts: {...journey?.amounts, [currency]: amount}}});
  const arrival = example?.moments.find(({kind}) => kind === "money-arrives");
  const isSizedByMinimum = name === "below-minimum" || name === "account-fails";
  return (
    <>
      {example && (
        <Answer question={life.question()} note={life.example({channel: channelName(fund, holding.channel)})}>
          {arrival && example.outcome.status === "done" && `${life.waited({date: date(arrival.date)})} `}
          <Verdict deal={example.outcome} fund={fund} currency={currency} />
        </Answer>
      )}
      <Section title={life.days()} id="order-life">
        <div class="fields">
          <div class="double">
            <Select
              label={life.what()}
              options={options}
              value={name}
              onChange={choose}
              hint={named && named !== name ? life.notInRules() : undefined}
            />
          </div>
          <DateField
            label={life.filedOn()}
            value={journey?.date ?? example?.date ?? ""}
            onChange={(day) => edit({journey: {...journey, date: day}})}
          />
          {!isSizedByMinimum && (
            <NumberField
              label={common.amount()}
              money
              unit={currencySign(currency)}
              value={journey?.amounts?.[currency] ?? example?.amount ?? ""}
              onChange={setAmount}
            />
          )}
        </div>
        {problems && <Problems problems={problems} />}
        {example && (
          <>
            <Timeline moments={example.moments} fund={fund} currency={currency} />
            <Fold title={life.steps()}>
              <DealSteps example={example} fund={fund} />
            </Fold>
            <div class="actions screen-only">
              <button type="button" onClick={() => openInNotebook(example.scenario, orderCases[name]())}>
                {life.open()}
              </button>
            </div>
          </>
        )}
      </Section>
    </>
  );
}
