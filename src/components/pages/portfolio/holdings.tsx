import {type CountedRow, type MyRow, type RowPlace, rowAt} from "fundcost/mine";
import {useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {date, dateParts, number, toDate} from "../../../i18n/format.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {Choices, verdictText} from "./choices.js";
import {difference, feeRate, sum} from "./format.js";
import {needs, whyNeeded, words} from "./messages/page.js";
import {RealDeals} from "./real/deals.js";
import {accountTitle, draft, isAt, nameOf, removeRow} from "./state.js";
import type {Answers} from "./use-answers.js";

function factsOf({bought, topUp}: MyRow, counted: CountedRow | undefined, today: string): string {
  const {valued, planned} = counted ?? {};
  return [
    bought && words.bought({date: dateParts(toDate(bought.date), {month: "2-digit", year: "numeric"})}),
    topUp && (topUp.until ?? "9") > today && words.topUp({amount: sum(topUp.amount)}),
    valued && valued.by !== "none" && valued.date !== today && words.valuedOn({date: date(valued.date)}),
    planned && words.planned({count: number(planned)}),
  ]
    .filter(Boolean)
    .join(" · ");
}

function Row({place, ...answers}: Answers & {place: RowPlace}) {
  const {asked, review, advice} = answers;
  const [isOpen, setOpen] = useState(false);
  const row = rowAt(asked.mine, place);
  const reviewed = review?.rows.find(isAt(place));
  const counted = reviewed?.needs ? undefined : reviewed;
  const advised = advice?.rows.find(isAt(place));
  const need = reviewed?.needs;
  const edit = () => (draft.value = {row, place, isOutdated: need === "value"});
  return (
    <li class={isOpen ? "my-row open" : "my-row"} data-verdict={need ? "needs" : advised?.verdict}>
      <button type="button" class="line" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <span class="name">
          <strong>{nameOf(row)}</strong> <span class="note">{factsOf(row, counted, asked.today)}</span>
        </span>{" "}
        <span class="worth">{counted && sum(counted.value)}</span>{" "}
        <span class="fees">
          {counted && (
            <>
              {sum(counted.cost.amount)}{" "}
              <span class="note">{common.perYear({rate: feeRate(counted.cost.percent)})}</span>
            </>
          )}
        </span>{" "}
        <span class="does">
          <span class="chip">{need ? needs[need]() : advised ? verdictText(advised) : "…"}</span>{" "}
          {advised?.best && <span class="gain">{difference(advised.best.gain)}</span>}
        </span>
      </button>
      {row.orders && <RealDeals place={place} isOpen={isOpen} />}
      {isOpen && (
        <div class="inside">
          {need && <p>{whyNeeded[need]()}</p>}
          {!!counted?.refused.length && <p class="notice">{words.refused({count: number(counted.refused.length)})}</p>}
          <Boundary>
            {advice && advised && <Choices asked={asked} advised={advised} horizon={advice.assumes.horizon} />}
          </Boundary>
          <div class="actions">
            <button type="button" class={need ? "primary" : undefined} onClick={edit}>
              {words.edit()}
            </button>
            <button
              type="button"
              onClick={() => {
                setOpen(false);
                removeRow(place);
              }}
            >
              {common.remove()}
            </button>
          </div>
        </div>
      )}
    </li>
  );
}

/** The rows, under the accounts that hold them. */
export const Holdings = (answers: Answers) => (
  <div class="holdings-list">
    {answers.asked.mine.accounts.map((one, account) => (
      <section key={account}>
        <div class="line heads">
          <h2>{accountTitle(one)}</h2>
          {account === 0 &&
            [words.value, words.yearly, words.verdict].map((heading) => (
              <span key={heading} aria-hidden="true">
                {heading()}
              </span>
            ))}
        </div>
        <ul>
          {one.rows.map((row, i) => (
            <Row key={`${i} ${nameOf(row)}`} place={{account, row: i}} {...answers} />
          ))}
        </ul>
      </section>
    ))}
  </div>
);
