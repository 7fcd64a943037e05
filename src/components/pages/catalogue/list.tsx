import type {Currency, Fund} from "fundcost";
import {type CatalogueFund, ordinaryHolding} from "fundcost/catalogue";
import {useState} from "preact/hooks";
import {catalogue, notModelled} from "../../../i18n/catalogue.js";
import {date, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {plans} from "../../../i18n/plans.js";
import {pageUrl} from "../../document/address.js";
import type {Objection} from "../../document/attempt.js";
import {isSame} from "../../document/patch.js";
import {broker, plan, selected} from "../../document/plan.js";
import {ShowMore} from "../../kit/ui/table.js";
import {addHolding, factsOf, placeInCompare, shortName} from "../../panels/showcase/listed.js";
import type {Row} from "../../panels/showcase/use-ranking.js";

/** Whether a fund is the selected one, held on the ordinary terms that the catalogue ranks it on. */
const isSelected = (fund: Fund | null): boolean =>
  !!fund && isSame(plan.value.holdings[selected.value], ordinaryHolding(fund, broker.value));

export function AddButton({fund}: {fund: Fund}) {
  const [objection, setObjection] = useState<Objection>();
  if (placeInCompare(fund) >= 0) return <a href={pageUrl("index")}>{catalogue.added()}</a>;
  const add = () => setObjection(addHolding(ordinaryHolding(fund, broker.peek())));
  return (
    <>
      <button type="button" aria-label={catalogue.addNamed({fund: local(fund.shortName)})} onClick={add}>
        {catalogue.add()}
      </button>
      {objection && <span class="fault">{objection}</span>}
    </>
  );
}

/** Why a fund has no place, if it has none. */
export function whyNoPlace({entry, placed}: Row): string | undefined {
  if (entry.notModelled) return notModelled[entry.notModelled]();
  if (!entry.fund) return catalogue.unsettled();
  if (placed?.unranked?.code === "ran-out") return catalogue.ranOut({date: date(placed.unranked.date)});
  if (placed?.unranked) return placed.unranked.code === "refused" ? catalogue.refuses() : catalogue.unlike();
  return undefined;
}

export const currencyNote = ({otherCurrency: code}: CatalogueFund): string | undefined =>
  code && catalogue.otherCurrency({code: code === "XXX" ? catalogue.foreign() : code});

export function rangeText({range}: Row, currency: Currency): string {
  const [least, most] = range?.map((cost) => roundMoney(cost, currency)) ?? [];
  return least && most && least !== most ? plans.range({least, most}) : "";
}

const FIRST_ROWS = 20;

interface Props {
  rows: readonly Row[];
  currency: Currency;
  onChoose: (number: string) => void;
}

export function FundList({rows, currency, onChoose}: Props) {
  const [shown, setShown] = useState(FIRST_ROWS);
  return (
    <div class="ranking listed">
      <ol>
        {rows.slice(0, shown).map((row) => {
          const {entry, placed} = row;
          return (
            <li key={entry.number} data-number={entry.number}>
              <span class="place">{placed?.rank}</span>
              <h3>
                <button type="button" class="opens" aria-haspopup="dialog" onClick={() => onChoose(entry.number)}>
                  {shortName(entry)}
                </button>
              </h3>
              <strong
                class="headline"
                {...(placed && isSelected(entry.fund) && {"data-figure": "costs", "data-value": placed.cost})}
              >
                {placed && roundMoney(placed.cost, currency)}
              </strong>
              <div class="about">
                <span>{factsOf(entry)}</span>
                <span class="range">{rangeText(row, currency)}</span>
                <span class="grounds">
                  {whyNoPlace(row)} {currencyNote(entry)}
                </span>
              </div>
              <span class="adding screen-only">{entry.fund && <AddButton fund={entry.fund} />}</span>
            </li>
          );
        })}
      </ol>
      {rows.length > shown && <ShowMore shown={shown} all={rows.length} onChange={setShown} />}
    </div>
  );
}
