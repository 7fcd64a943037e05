import type {Currency, Fund} from "fundcost";
import {type CatalogueFund, ordinaryHolding} from "fundcost/catalogue";
import {useState} from "preact/hooks";
import {catalogue, notModelled} from "../../../i18n/catalogue.js";
import {date, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {pageUrl} from "../../document/address.js";
import type {Objection} from "../../document/attempt.js";
import {broker} from "../../document/plan.js";
import {addHolding, placeInCompare} from "../../panels/showcase/listed.js";
import type {Row} from "../../panels/showcase/use-ranking.js";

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
  return least && most && least !== most ? planDetails.range({least, most}) : "";
}
