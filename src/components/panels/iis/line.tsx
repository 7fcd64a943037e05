import {getFund, IIS_LAW, type IisTerms, iisBar} from "fundcost";
import {iisObstacle} from "fundcost/notebook";
import {date, period, roundMoney} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {editIis} from "../../document/iis.js";
import {plan, selected} from "../../document/plan.js";
import {columnsOf} from "../../kit/columns.js";
import {NumberField} from "../../kit/ui/fields.js";
import {Rich} from "../../kit/ui/rich.js";
import {keepsItsSums, lengthen} from "./lengthen.js";
import {obstacles, words} from "./messages.js";
import {useBenefit} from "./use-benefit.js";

const About = () => (
  <p class="note">
    <Rich text={words.about} values={{limit: roundMoney(IIS_LAW.deduction, "RUB")}} />
  </p>
);

/** Offers the length that works, if the plan is too short in the fund at `place`. */
function Length({place}: {place: number}) {
  const {benefit} = useBenefit(plan.value, place);
  if (!benefit?.isEarly) return <About />;
  const {longer, matures} = benefit;
  const fund = columnsOf(plan.value.holdings)[place]?.name ?? "";
  return (
    <p class="notice">
      <span role="status">
        <Rich text={words.tooShort} values={{date: date(matures)}} />{" "}
        {longer && Number(longer.adds) > 0 && keepsItsSums(plan.value, longer) && (
          <span data-offer={longer.adds}>
            {words.wouldAdd({period: period(longer.months), adds: roundMoney(longer.adds, "RUB"), fund})}
          </span>
        )}
      </span>
      {longer && (
        <button type="button" class="screen-only" onClick={() => lengthen(longer)}>
          {words.lengthen({period: period(longer.months)})}
        </button>
      )}
    </p>
  );
}

/** Under the plan: the salary, and what stands between this plan and the ИИС's benefits. */
export default function IisLine({terms}: {terms: IisTerms}) {
  const {holdings, iis} = plan.value;
  const obstacle = iisObstacle(plan.value, terms);
  const allowed = holdings.flatMap(({fund}, place) => (iisBar(getFund(fund)) ? [] : place));
  const place = allowed.includes(selected.value) ? selected.value : allowed[0];
  return (
    <div class="iis-line">
      <div class="plan-sum">
        <NumberField
          bare
          money
          label={iisWords.salary()}
          unit="₽"
          after={<span class="unit">{words.salaryUnit()}</span>}
          value={terms.salary}
          onChange={(salary) => editIis({salary})}
        />
      </div>
      {!iis ? (
        <p class="notice" role="status">
          {obstacle && obstacles[obstacle]({start: date(IIS_LAW.openedFrom)})} {words.ordinary()}
        </p>
      ) : place === undefined ? (
        <About />
      ) : (
        <Length place={place} />
      )}
    </div>
  );
}
