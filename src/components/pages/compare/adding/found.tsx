import {funds} from "fundcost";
import {type CatalogueFund, ordinaryHolding} from "fundcost/catalogue";
import {useMemo} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {language, local} from "../../../../i18n/language.js";
import type {Objection} from "../../../document/attempt.js";
import {broker, plan, select} from "../../../document/plan.js";
import {hostedCatalogue} from "../../../document/showcase.js";
import {columnsOf} from "../../../kit/columns.js";
import {type Asked, type Choice, FoundList, listedChoice, namesOf} from "../../../panels/adding/list.js";
import {addHolding, placeInCompare} from "../../../panels/showcase/listed.js";
import {useCatalogue} from "../../../panels/showcase/use-catalogue.js";
import {finding} from "./messages.js";

const selecting = (place: number): Objection => void select(place);

function choiceOf(entry: CatalogueFund): Choice {
  const place = placeInCompare(entry.fund);
  if (place >= 0) return listedChoice(entry, () => selecting(place), finding.inPlan());
  return listedChoice(entry, (fund) => addHolding(ordinaryHolding(fund, broker.peek())));
}

/** The table's rows, but for those that the catalogue's own `entries` lead to. */
function rowChoices(entries: readonly CatalogueFund[]): Choice[] {
  const listed = new Set(entries.map(({fund}) => placeInCompare(fund)));
  return columnsOf(plan.value.holdings)
    .filter(({index}) => !listed.has(index))
    .map(({index, fund, name}) => ({
      name,
      aliases: namesOf(fund),
      title: name,
      about: finding.inPlan(),
      take: () => selecting(index),
    }));
}

/** The rulebook funds that the reader has removed, so that they can come back. */
const removedChoices = (): Choice[] =>
  funds
    .filter(({id}) => !plan.value.holdings.some(({fund}) => fund === id))
    .map((fund) => ({
      name: local(fund.name),
      aliases: namesOf(fund),
      title: local(fund.shortName),
      about: common.edition({edition: fund.edition ?? ""}),
      take: () => addHolding({...ordinaryHolding(fund), fund: fund.id}),
    }));

export default function Found(asked: Asked) {
  const listing = useCatalogue(hostedCatalogue.value);
  const {entries} = listing;
  const choices = useMemo(
    () => [...entries.map(choiceOf), ...rowChoices(entries), ...removedChoices()],
    [entries, plan.value.holdings, language.value],
  );
  return <FoundList {...asked} listing={listing} choices={choices} />;
}
