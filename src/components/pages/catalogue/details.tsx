import type {Currency, Scenario} from "fundcost";
import {assetKinds, catalogue} from "../../../i18n/catalogue.js";
import {costLines} from "../../../i18n/common.js";
import {number, roundMoney} from "../../../i18n/format.js";
import {Dialog} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {factsOf, shortName} from "../../panels/showcase/listed.js";
import {isRanked, type RankedRow, type Row} from "../../panels/showcase/use-ranking.js";
import {AddButton, currencyNote, rangeText, whyNoPlace} from "./list.js";
import {SettleForm, unsettle} from "./settle.js";
import Spread from "./spread.js";
import {ReadTerms} from "./terms.js";

interface Props {
  row: Row;
  ranked: readonly RankedRow[];
  plan: Scenario;
  onChoose: (number: string) => void;
  onClose: () => void;
}

const MOST_ALIKE = 5;

function Cheaper({row, ranked, plan, onChoose}: Omit<Props, "onClose"> & {row: RankedRow}) {
  const {benchmark, assets, otherCurrency} = row.entry;
  const whole = ({placed}: RankedRow) => Math.round(Number(placed.cost));
  const cheaper = ranked.filter((other) => other.placed.rank < row.placed.rank && whole(other) < whole(row));
  const sameBenchmark = cheaper.filter(({entry}) => benchmark && entry.benchmark === benchmark);
  const sameKind = cheaper.filter(
    (other) =>
      assets !== "unknown" &&
      other.entry.assets === assets &&
      other.entry.otherCurrency === otherCurrency &&
      !sameBenchmark.includes(other),
  );
  const group = (title: string, rows: readonly RankedRow[]) =>
    rows.length > 0 && (
      <>
        <h3>{title}</h3>
        <ul class="steps cheaper">
          {rows.slice(0, MOST_ALIKE).map((other) => (
            <li key={other.entry.number}>
              <button type="button" class="opens" onClick={() => onChoose(other.entry.number)}>
                {shortName(other.entry)}
              </button>
              : {catalogue.less({amount: roundMoney(whole(row) - whole(other), plan.currency)})}{" "}
              {other.entry.fund && <AddButton fund={other.entry.fund} />}
            </li>
          ))}
        </ul>
      </>
    );
  return (
    <>
      {group(catalogue.sameBenchmark(), sameBenchmark)}
      {group(catalogue.sameKind(), sameKind)}
      {!sameBenchmark.length && !sameKind.length && assets !== "unknown" && <p>{catalogue.noneCheaper()}</p>}
    </>
  );
}

/** Its place among funds of its kind, and where its cost goes. */
function Why({row, ranked, currency}: {row: RankedRow; ranked: readonly RankedRow[]; currency: Currency}) {
  const {assets} = row.entry;
  const alike = ranked.filter(({entry}) => entry.assets === assets);
  const place = 1 + alike.filter(({placed}) => placed.rank < row.placed.rank).length;
  const lines = (["entry", "running", "exit", "tax", "forgone"] as const)
    .filter((line) => Math.round(Number(row.placed.costs[line])))
    .map((line) => `${costLines[line]().toLowerCase()} ${roundMoney(row.placed.costs[line], currency)}`);
  return (
    <p>
      {assets !== "unknown" &&
        catalogue.amongKind({kind: assetKinds[assets](), rank: number(place), count: number(alike.length)})}{" "}
      {lines.length > 0 && catalogue.madeOf({lines: lines.join("; ")})}
    </p>
  );
}

/** One fund: where it stands, what is cheaper, and the sentences behind its rates. */
export default function Details({onClose, ...props}: Props) {
  const {row, ranked, plan} = props;
  const {entry} = row;
  const sum = (value: string) => roundMoney(value, plan.currency);
  const about = [
    entry.name,
    catalogue.number(entry),
    entry.isin,
    factsOf(entry),
    entry.benchmark && catalogue.benchmark({name: entry.benchmark}),
  ];
  return (
    <Dialog title={shortName(entry)} onClose={onClose}>
      <p class="note">{about.filter(Boolean).join(" · ")}</p>
      {entry.otherCurrency && <p class="notice">{currencyNote(entry)}</p>}
      {isRanked(row) ? (
        <>
          <p>
            <Rich
              text={catalogue.standing}
              values={{
                cost: sum(row.placed.cost),
                range: ` ${rangeText(row, plan.currency)}`.trimEnd(),
                back: sum(row.placed.moneyBack),
                rank: number(row.placed.rank),
                count: number(ranked.length),
              }}
            />
          </p>
          <Why row={row} ranked={ranked} currency={plan.currency} />
          <Spread rows={ranked} marked={[entry.number]} currency={plan.currency} />
          <Cheaper {...props} row={row} />
        </>
      ) : (
        <p>{whyNoPlace(row)}</p>
      )}
      {!entry.fund && entry.draft && <SettleForm key={entry.number} entry={entry} />}
      {entry.fund && (
        <p class="actions">
          <AddButton fund={entry.fund} />
          {!!entry.settled?.length && (
            <>
              {catalogue.settledByYou()}
              <button type="button" onClick={() => unsettle(entry.number)}>
                {catalogue.unsettle()}
              </button>
            </>
          )}
        </p>
      )}
      <ReadTerms entry={entry} />
    </Dialog>
  );
}
