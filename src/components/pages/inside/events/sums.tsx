import {capExpenses, coverRedemptions, eventRulesOf, leaveAtOnce, priceErrorLoss} from "fundcost/inside";
import {common} from "../../../../i18n/common.js";
import {list, money, percent} from "../../../../i18n/format.js";
import {Assumption} from "../../../kit/explain/clause.js";
import {optionsOf, Segments} from "../../../kit/ui/choices.js";
import {NumberField} from "../../../kit/ui/fields.js";
import {Rich} from "../../../kit/ui/rich.js";
import {dealSides, mishaps} from "../messages/fund-events.js";
import {caseOf, Line, type OfFund, Silent} from "./case.js";

export function AllLeave({fund}: OfFund) {
  const {input, bind, sum} = caseOf("allLeave", fund);
  const left = leaveAtOnce(fund, input);
  if (!left) return <Silent has={(other) => eventRulesOf(other).allLeave} />;
  const shown = (price: string) => money(price, fund.currency, fund.rounding.price.decimals);
  const prices = left.afterCharge.map((one) =>
    mishaps.atRate({price: shown(one.price), percent: percent(one.percent)}),
  );
  return (
    <>
      <Line of={eventRulesOf(fund).allLeave}>
        <Rich text={mishaps.allLeavePrice} values={{price: shown(left.price)}} />
      </Line>
      <div class="fields">
        <NumberField label={mishaps.netAssets()} {...sum("proceeds")} />
        <NumberField label={mishaps.allUnits()} {...bind("units")} />
      </div>
      {prices.length > 0 && (
        <Line of={fund.events?.windUp?.trigger}>{mishaps.afterCharge({prices: list(prices)})}</Line>
      )}
    </>
  );
}

export function ShortCash({fund}: OfFund) {
  const {input, sum} = caseOf("shortCash", fund);
  const [cover, ways] = [coverRedemptions(fund, input), eventRulesOf(fund).shortCash];
  if (!cover || !ways) return <Silent has={(other) => eventRulesOf(other).shortCash} />;
  const shown = (value: string) => money(value, fund.currency);
  const isShort = Number(cover.toRaise) > 0;
  return (
    <>
      <Line>
        <Rich
          text={isShort ? mishaps.toRaise : mishaps.enough}
          values={{due: shown(input.due), cash: shown(cover.fromCash), amount: shown(cover.toRaise)}}
        />
      </Line>
      <div class="fields">
        <NumberField label={mishaps.due()} {...sum("due")} />
        <NumberField label={mishaps.cash()} {...sum("cash")} />
      </div>
      {isShort && (
        <>
          <Line of={ways.sell}>{ways.sell.orInKind ? mishaps.sellOrHandOver() : mishaps.sell()}</Line>
          <Line of={ways.advance}>
            {ways.advance.onlyIfUnsaleable ? mishaps.advanceIfUnsaleable() : mishaps.advance()}
          </Line>
          {ways.interestFree && <Line of={ways.interestFree}>{mishaps.interestFree()}</Line>}
          {ways.borrow && <Line of={ways.borrow}>{mishaps.borrow()}</Line>}
        </>
      )}
    </>
  );
}

export function Expenses({fund}: OfFund) {
  const {input, sum} = caseOf("expenses", fund);
  const [split, rule] = [capExpenses(fund, input), eventRulesOf(fund).unlistedExpenses];
  if (!split || !rule) return <Silent has={(other) => eventRulesOf(other).unlistedExpenses} />;
  const shown = (value: string) => money(value, fund.currency);
  const unlisted = {percent: percent(rule.percent), cap: shown(split.unlistedCap), over: shown(split.overUnlisted)};
  return (
    <>
      <Line of={fund.books?.excess}>
        <Rich text={mishaps.split} values={{manager: shown(split.managerPays), fund: shown(split.fundPays)}} />
      </Line>
      <div class="fields">
        <NumberField label={mishaps.averageAssets()} {...sum("averageAssets")} />
        <NumberField label={mishaps.listed()} {...sum("listed")} />
        <NumberField label={mishaps.unlisted()} {...sum("unlisted")} />
      </div>
      <Line of={rule}>{Number(rule.percent) ? mishaps.unlistedCap(unlisted) : mishaps.noUnlisted()}</Line>
      {split.generalCap && (
        <Line of={fund.running.expenses}>
          {mishaps.generalCap({cap: shown(split.generalCap), over: shown(split.overGeneral)})}
        </Line>
      )}
    </>
  );
}

export function WrongPrice({fund}: OfFund) {
  const {input, bind, sum} = caseOf("wrongPrice", fund);
  const loss = priceErrorLoss(fund, input);
  if (!loss) return <Silent has={(other) => eventRulesOf(other).wrongPrice} />;
  const toHolder = loss.payer === "fund" ? mishaps.fundToHolder : mishaps.managerToHolder;
  const threshold = fund.books?.pricingError;
  return (
    <>
      <Line of={eventRulesOf(fund).wrongPrice}>
        <Rich
          text={loss.loser === "holder" ? toHolder : loss.loser ? mishaps.managerToFund : mishaps.noError}
          values={{percent: percent(loss.errorPercent), amount: money(loss.amount, fund.currency)}}
        />
      </Line>
      <div class="fields">
        <Segments label={mishaps.deal()} options={optionsOf(dealSides)} {...bind("side")} />
        <NumberField label={common.units()} {...bind("units")} />
        <NumberField label={mishaps.price()} {...sum("price")} />
        <NumberField label={mishaps.correct()} {...sum("correct")} />
      </div>
      {threshold && (
        <Line of={{clause: threshold.clause}}>{mishaps.threshold({percent: percent(threshold.percent)})}</Line>
      )}
      <Assumption>{mishaps.realLoss()}</Assumption>
    </>
  );
}
