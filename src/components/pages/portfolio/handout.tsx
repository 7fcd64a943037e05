import {type Advice, type Asked, type Move, type Review, rowAt} from "fundcost/mine";
import {useLayoutEffect, useRef} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {date} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {notebook} from "../../document/open.js";
import {givenName} from "../../document/title.js";
import {isPrinting} from "../../kit/ui/printing.js";
import type {Listing} from "../../panels/showcase/use-catalogue.js";
import {COST_PARTS, paysFromText, targetOf, verdictText} from "./choices.js";
import {difference, feeRate, sum} from "./format.js";
import {choices, handout} from "./messages/advice.js";
import {needs, words} from "./messages/page.js";
import {Assumptions, Outcome} from "./outlook.js";
import {accountTitle, isAt, nameOf} from "./state.js";
import {LeftOut, Summary} from "./summary.js";
import type {Answers} from "./use-answers.js";

/** The first `texts` columns are words, and the rest are figures. */
function Grid({heads, lines, texts}: {heads: string[]; lines: string[][]; texts: number}) {
  const kind = (column: number) => (column < texts ? undefined : "figure");
  return (
    <table>
      <thead>
        <tr>
          {heads.map((head, i) => (
            <th key={i} class={kind(i)}>
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((cells, line) => (
          <tr key={line}>
            {cells.map((cell, i) => (
              <td key={i} class={kind(i)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function titleAt({mine}: Asked, place: Move["into"]): string {
  const account = typeof place === "number" ? mine.accounts[place] : place;
  return account ? accountTitle(account) : "";
}

function Now({asked, review, advice}: Answers & {review: Review}) {
  const lines = review.rows.map((row) => {
    const advised = advice?.rows.find(isAt(row));
    const named = [nameOf(rowAt(asked.mine, row)), titleAt(asked, row.account)];
    if (row.needs) return [...named, "—", "—", "—", needs[row.needs]()];
    const fees = `${sum(row.cost.amount)} · ${feeRate(row.cost.percent)}`;
    return [...named, sum(row.value), difference(row.profit), fees, advised ? verdictText(advised) : ""];
  });
  const heads = [common.fund(), handout.account(), words.value(), words.profit(), words.yearly(), words.verdict()];
  return <Grid heads={heads} lines={lines} texts={2} />;
}

/** Accounts are opened first, and top-ups are sent elsewhere at once, even where the units wait for their day. */
function stepsOf(asked: Asked, moves: readonly Move[]): string[] {
  const named = (move: Move) => ({
    from: nameOf(rowAt(asked.mine, move)),
    to: local(move.to.fund.name),
    account: titleAt(asked, move.into),
  });
  const hasNewMoney = (move: Move) => !move.sale || rowAt(asked.mine, move).topUp;
  return [
    ...new Set(moves.filter(({into}) => typeof into !== "number").map((move) => handout.open(named(move)))),
    ...moves.filter(hasNewMoney).map((move) => handout.redirect(named(move))),
    ...moves.flatMap((move) => {
      const {sale} = move;
      return sale
        ? handout.sell({...named(move), date: date(sale.date), cash: sum(sale.cash), paidDate: date(sale.paidDate)})
        : [];
    }),
  ];
}

function Proposal({asked, advice}: {asked: Asked; advice: Advice}) {
  const {proposed} = advice;
  const from = (move: Move) => nameOf(rowAt(asked.mine, move));
  return (
    <>
      <h2>{handout.proposed()}</h2>
      <p>
        <Outcome {...advice} />{" "}
        {proposed
          ? handout.yearly({percent: feeRate(proposed.yearly.percent), amount: sum(proposed.yearly.amount)})
          : handout.noMoves()}
      </p>
      {proposed && (
        <>
          <Grid
            texts={2}
            heads={[handout.from(), handout.to(), words.yearly(), handout.kept(), handout.moved(), choices.gain()]}
            lines={proposed.moves.map((move) => [
              from(move),
              targetOf(move),
              feeRate(move.to.percent),
              sum(advice.rows.find(isAt(move))?.stay ?? "0"),
              sum(move.moved),
              difference(move.gain),
            ])}
          />
          <h2>{choices.cost()}</h2>
          <Grid
            texts={1}
            heads={[handout.from(), ...COST_PARTS.map((part) => choices[part]()), common.total(), choices.paysFrom()]}
            lines={proposed.moves.map((move) => [
              from(move),
              ...COST_PARTS.map((part) => sum(move.cost[part])),
              sum(move.cost.total),
              paysFromText(move),
            ])}
          />
          <h2>{handout.steps()}</h2>
          <ol class="steps">
            {stepsOf(asked, proposed.moves).map((step, i) => (
              <li key={i}>{step}</li>
            ))}
          </ol>
        </>
      )}
    </>
  );
}

/** The height of an A4 sheet inside its margins, with a little to spare, over the handout's width. */
const SHEET = 266 / 186;
const SCALES = [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55, 0.5];

function fitToSheet(element: HTMLElement): void {
  for (const scale of SCALES) {
    element.style.setProperty("--scale", String(scale));
    if (element.offsetHeight <= element.offsetWidth * SHEET) return;
  }
}

/** The page as it is printed. A long portfolio is set smaller, to stay on one sheet while it can still be read. */
export function Handout({listing, ...answers}: Answers & {listing: Listing}) {
  const {asked, review, advice} = answers;
  const sheet = useRef<HTMLElement>(null);
  useLayoutEffect(() => void (sheet.current && fitToSheet(sheet.current)));
  if (!isPrinting.value || !review) return null;
  return (
    <article class="handout" ref={sheet}>
      <p class="title">
        {[handout.asOf({date: date(asked.today)}), givenName(notebook.value)].filter(Boolean).join(" · ")}
      </p>
      <Summary review={review} />
      <h2>{handout.now()}</h2>
      <Now {...answers} review={review} />
      <LeftOut />
      {advice && <Proposal asked={asked} advice={advice} />}
      {advice && <Assumptions advice={advice} listing={listing} />}
    </article>
  );
}
