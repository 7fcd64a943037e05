import type {Currency} from "fundcost";
import {type Claim, type Distribution, eventRulesOf, shareProceeds} from "fundcost/inside";
import {currencySign, money, percent} from "../../../../i18n/format.js";
import {StackedBars} from "../../../kit/charts/bars.js";
import {Assumption, Clause} from "../../../kit/explain/clause.js";
import {NumberField} from "../../../kit/ui/fields.js";
import {Answer, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {claimants, ending} from "../messages/fund-events.js";
import {caseOf, Line, type OfFund, Silent} from "./case.js";

/** A bar for each claim, in the order of payment, with what is left unpaid of it. */
function Queue({claims, currency}: Pick<Distribution, "claims"> & {currency: Currency}) {
  const sum = (value: string | number) => money(value, currency);
  const name = ({rank, to}: Claim) => `${rank}. ${claimants[to]()}`;
  const isShort = claims.some(({unpaid}) => Number(unpaid));
  const unpaidPart = {name: ending.unpaid(), color: "var(--part-exit)"};
  return (
    <StackedBars
      label={ending.order()}
      unit={currencySign(currency)}
      parts={[{name: ending.paid(), color: "var(--part-running)"}, ...(isShort ? [unpaidPart] : [])]}
      bars={claims.map((claim) => ({
        name: name(claim),
        values: [Number(claim.paid), Number(claim.unpaid)],
        total: sum(claim.paid),
      }))}
      format={sum}
      table={() => ({
        head: [ending.to(), ending.due(), ending.paid(), ending.unpaid()],
        rows: claims.map((claim) => [name(claim), sum(claim.due), sum(claim.paid), sum(claim.unpaid)]),
      })}
    />
  );
}

export function WindingUp({fund}: OfFund) {
  const {input, bind, sum} = caseOf("windUp", fund);
  const shared = shareProceeds(fund, input);
  if (!shared)
    return (
      <Section title={ending.question()}>
        <Silent has={(other) => other.events?.windUp} />
      </Section>
    );
  const {feeBase, ranking} = eventRulesOf(fund);
  const shown = (value: string) => money(value, fund.currency, Number.isInteger(Number(value)) ? 0 : 2);
  const values = {
    proceeds: shown(input.proceeds),
    holders: shown(shared.holders),
    perUnit: money(shared.perUnit, fund.currency, fund.rounding.price.decimals),
    fee: shown(shared.fee),
    shortfall: shown(shared.shortfall),
  };
  const answer = Number(shared.shortfall)
    ? ending.answerShort
    : Number(shared.fee)
      ? ending.answer
      : ending.answerNoFee;
  const fee = fund.events?.windUp;
  return (
    <>
      <Answer question={ending.question()} note={ending.example()}>
        <Rich text={answer} values={values} />
      </Answer>
      <Section title={ending.order()} id="wind-up">
        <Queue claims={shared.claims} currency={fund.currency} />
        <div class="fields">
          <NumberField label={ending.proceeds()} {...sum("proceeds")} />
          <NumberField label={ending.creditors()} {...sum("creditors")} />
          <NumberField label={ending.redemptions()} {...sum("redemptions")} />
          <NumberField label={ending.accruedFees()} {...sum("accruedFees")} />
          <NumberField label={ending.units()} {...bind("units")} />
        </div>
        <Line of={feeBase ?? {clause: fee?.clause}}>
          {Number(shared.feePercent)
            ? ending.base({percent: percent(shared.feePercent), base: shown(shared.base)})
            : ending.noFee()}
        </Line>
        {fee?.salesLapse && <Line of={fee.salesLapse}>{ending.salesLapse()}</Line>}
        <p>
          {ranking ? ending.byLaw() : ending.unranked()} {ranking && <Clause of={ranking} />}
          <Assumption>{ending.ranking()}</Assumption>
        </p>
      </Section>
    </>
  );
}
