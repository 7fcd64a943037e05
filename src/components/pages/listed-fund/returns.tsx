import {type CatalogueFund, medianReturns} from "fundcost/catalogue";
import {date, period, rate} from "../../../i18n/format.js";
import {Table} from "../../kit/ui/table.js";
import {words} from "./messages.js";

interface Props {
  entry: CatalogueFund;
  entries: readonly CatalogueFund[];
  asOf: string;
}

/** What the showcase says a unit returned, beside the median of its like. It gives the fund no place. */
export function Returns({entry, entries, asOf}: Props) {
  const periods = medianReturns(entry, entries).filter(({own}) => own !== undefined);
  if (!periods.length) return <p class="note">{words.noReturns()}</p>;
  const columns = periods.some(({median}) => median !== undefined) ? 3 : 2;
  return (
    <>
      <Table
        class="past-returns"
        label={words.returnsTable()}
        head={[words.period(), words.thisFund(), words.medianReturn()].slice(0, columns)}
        rows={periods.map(({months, own = null, median = null}) =>
          [period(months), rate(own, 1), rate(median, 1)].slice(0, columns),
        )}
      />
      <p class="note">
        {words.returnsNote({date: date(asOf)})} {entry.paysOut && words.returnsOfPayer()}
      </p>
    </>
  );
}
