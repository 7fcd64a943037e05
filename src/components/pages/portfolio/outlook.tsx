import type {Advice} from "fundcost/mine";
import {count, date, number, percent} from "../../../i18n/format.js";
import {setMine} from "../../document/mine.js";
import {Select} from "../../kit/ui/choices.js";
import {Rich} from "../../kit/ui/rich.js";
import type {Listing} from "../../panels/showcase/use-catalogue.js";
import {sum} from "./format.js";
import {choices, outlook} from "./messages/advice.js";
import {words} from "./messages/page.js";
import {openTrial} from "./trying.js";
import type {Answers} from "./use-answers.js";

const HORIZONS = [1, 2, 3, 5, 7, 10, 15, 20, 30];

export function Outcome({assumes, rows, stay, proposed}: Advice) {
  const kept = rows.some(({reason}) => reason === "planned") ? outlook.asPlanned : outlook.stay;
  const marked = (name: string, value: string) => (
    <span data-figure={name} data-value={value}>
      {sum(value)}
    </span>
  );
  return (
    <>
      <Rich text={kept} values={{stay: marked("stay", stay), horizon: date(assumes.horizon)}} />{" "}
      {proposed && (
        <Rich
          text={outlook.moved}
          values={{cost: sum(proposed.cost), moved: marked("proposed", proposed.moved), gain: sum(proposed.gain)}}
        />
      )}
    </>
  );
}

export function Assumptions({advice: {assumes}, listing: {catalogue, origin}}: {advice: Advice; listing: Listing}) {
  return (
    <p class="note assumes">
      {outlook.assumes({percent: percent(assumes.percent), horizon: date(assumes.horizon)})}{" "}
      {catalogue && outlook.amongAll({date: date(catalogue.asOf)})}{" "}
      {catalogue && origin === "built-in" && outlook.amongFew({count: number(catalogue.funds.length)})}
    </p>
  );
}

/** The whole portfolio kept and with every move made, and what that rests on. */
export function Outlook({asked, advice, listing}: Answers & {listing: Listing}) {
  const years = asked.mine.years ?? advice?.assumes.years;
  const moves = advice?.proposed?.moves ?? [];
  if (!years) return null;
  return (
    <section class="outlook">
      <p class="says">{advice && <Outcome {...advice} />}</p>
      <div class="actions">
        <Select
          label={outlook.years()}
          value={String(years)}
          options={[...new Set([...HORIZONS, years])]
            .sort((a, b) => a - b)
            .map((one) => [String(one), count(one, "year")])}
          onChange={(chosen) => setMine({...asked.mine, years: Number(chosen)})}
        />
        {moves.length > 1 && (
          <button type="button" onClick={() => openTrial(asked, moves)}>
            {choices.tryAll()}
          </button>
        )}
        <button type="button" disabled={!advice} onClick={() => print()}>
          {words.print()}
        </button>
      </div>
      {advice && <Assumptions advice={advice} listing={listing} />}
    </section>
  );
}
