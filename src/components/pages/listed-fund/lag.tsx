import {shiftDate} from "fundcost";
import {type CatalogueFund, type Lag, lagBehindIndex} from "fundcost/catalogue";
import {useMemo} from "preact/hooks";
import {date, period, rate} from "../../../i18n/format.js";
import {bring, brought, expectedRole, ROLES, type Role, type Series} from "../../document/fund-series.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {Fold} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {Table} from "../../kit/ui/table.js";
import {incoming, receiveFile} from "../../panels/import/receive.js";
import {lagging} from "./messages.js";

/** The sentence goes back no further than the last of these, as today's fees say little of earlier years. */
const YEARS = [1, 3, 5, 10];

function Slot({role}: {role: Role}) {
  const series = brought.value[role];
  const take = async (file: File) => {
    expectedRole.value = role;
    await receiveFile(file);
    if (!incoming.peek()) expectedRole.value = undefined;
  };
  return (
    <div class="actions screen-only" data-role={role}>
      <FileButton text={`${lagging[role]()}…`} onFile={take} />
      {series && (
        <>
          <span class="note">{series.name}</span>
          <button
            type="button"
            class="opens"
            aria-label={lagging.removeNamed(series)}
            onClick={() => bring(role, undefined)}
          >
            {lagging.remove()}
          </button>
        </>
      )}
    </div>
  );
}

function Sentence({lag: {from, to, lag, fees, added, days}, paysOut}: {lag: Lag; paysOut: boolean}) {
  const values = {from: date(from), to: date(to), lag: rate(Math.abs(lag))};
  const splits = fees !== undefined && added !== undefined && !paysOut;
  return (
    <p class="lag" data-lag={lag}>
      <Rich text={lag < 0 ? lagging.ahead : lagging.behind} values={values} />{" "}
      {splits && (added < 0 ? lagging.lost : lagging.added)({fees: rate(fees), rest: rate(Math.abs(added))})}{" "}
      {paysOut && lagging.paysOut()} {days < 365 && lagging.short()}
    </p>
  );
}

function Lags({entry: {fund, paysOut}, prices, index}: {entry: CatalogueFund; prices: Series; index: Series}) {
  const {whole, recent} = useMemo(() => {
    const since = (from?: string) => lagBehindIndex(prices.points, index.points, {fund, from});
    const all = since();
    const spans = YEARS.flatMap((years) => {
      const from = all && shiftDate(all.to, {months: -12 * years});
      const lag = all && from && from >= all.from && since(from);
      // A gap in the files can leave much less than the period that the row would name.
      return lag && lag.days > 365 * years - 31 ? {years, lag} : [];
    });
    return {whole: all, recent: spans};
  }, [prices, index, fund]);
  if (!whole) return <p class="notice">{lagging.noOverlap()}</p>;
  const row = (name: string, {fundGrowth, indexGrowth, lag}: Lag) => [
    name,
    ...[fundGrowth, indexGrowth, lag].map((value) => rate(value)),
  ];
  const longest = recent.find(({years}) => years === YEARS.at(-1));
  return (
    <>
      <Sentence lag={longest?.lag ?? whole} paysOut={paysOut} />
      <Table
        label={lagging.lag()}
        head={[lagging.aYear(), lagging.fund(), lagging.indexColumn(), lagging.lag()]}
        rows={[...recent.map(({years, lag}) => row(period(12 * years), lag)), row(lagging.whole(), whole)]}
      />
    </>
  );
}

/** The fund's yearly lag behind an index, from two files that the reader brings. */
export function IndexLag({entry}: {entry: CatalogueFund}) {
  const {prices, index} = brought.value;
  const hasFile = !!(prices ?? index);
  return (
    <Fold key={hasFile} id="lag" title={lagging.title()} open={hasFile}>
      {prices && index ? <Lags entry={entry} prices={prices} index={index} /> : <p class="note">{lagging.how()}</p>}
      {ROLES.map((role) => (
        <Slot key={role} role={role} />
      ))}
    </Fold>
  );
}
