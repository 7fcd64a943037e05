import {type Asked, type Move, type RowAdvice, rowAt} from "fundcost/mine";
import {date} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {Rich} from "../../kit/ui/rich.js";
import {fundUrl} from "../../panels/showcase/links.js";
import {difference, feeRate, sum} from "./format.js";
import {choices, advised as sentences, verdicts, whyKept} from "./messages/advice.js";
import {openTrial} from "./trying.js";

export const COST_PARTS = ["discount", "tax", "entry"] as const;

export const verdictText = ({verdict, reason, best}: RowAdvice): string =>
  verdicts[reason === "planned" || reason === "empty" ? reason : verdict]({
    date: best?.sale ? date(best.sale.date) : "",
  });

export const targetOf = ({to}: Move): string => local(to.fund.shortName);

export const paysFromText = ({paysFrom}: Move): string => (paysFrom ? date(paysFrom) : choices.never());

interface Props {
  asked: Asked;
  advised: RowAdvice;
  horizon: string;
}

function Sentence({advised: {verdict, reason = "cheapest", best}, horizon}: Props) {
  if (verdict === "keep" || !best) return <>{whyKept[reason]({horizon: date(horizon)})}</>;
  const values = {
    to: <a href={fundUrl(best.to)}>{targetOf(best)}</a>,
    percent: feeRate(best.to.percent),
    gain: sum(best.gain),
    date: best.sale && date(best.sale.date),
    horizon: date(horizon),
  };
  return <Rich text={sentences[verdict]} values={values} />;
}

function MoveCard({move, best, asked}: {move: Move; best: Move | null; asked: Asked}) {
  const {sale, cost} = move;
  const isBest = move === best;
  const title = !sale
    ? choices.newMoney()
    : sale.date > asked.today
      ? choices.later({date: date(sale.date)})
      : choices.today();
  const line = (name: string, text: string, kind?: string) => (
    <div key={name} class={kind}>
      <dt>{name}</dt>
      <dd>{text}</dd>
    </div>
  );
  return (
    <li class={isBest ? "best" : undefined}>
      <h3>{title}</h3>
      <p class="sum" data-figure="moved" data-value={move.moved}>
        {sum(move.moved)}
      </p>
      {move.to.number !== best?.to.number && <p class="note">{choices.to({fund: targetOf(move)})}</p>}
      <dl>
        {line(choices.gain(), difference(move.gain))}
        {line(choices.cost(), sum(cost.total))}
        {COST_PARTS.filter((part) => Number(cost[part])).map((part) => line(choices[part](), sum(cost[part]), "part"))}
        {line(choices.paysFrom(), paysFromText(move))}
      </dl>
      <button type="button" class={isBest ? "primary" : undefined} onClick={() => openTrial(asked, [move])}>
        {choices.tryIt()}
      </button>
    </li>
  );
}

/** An opened row's verdict in a sentence, and keeping it beside each way to move. */
export function Choices(props: Props) {
  const {asked, advised, horizon} = props;
  const {verdict, stay, best, today, newMoney, ignoresPayouts} = advised;
  const {bought, topUp} = rowAt(asked.mine, advised);
  const moves = [best, today, newMoney].filter((move) => !!move);
  return (
    <>
      <p class="says">
        <Sentence {...props} /> {best?.sale && topUp && choices.topUpsNow()}
      </p>
      {moves.length > 0 && <p class="note">{choices.receive({date: date(horizon)})}</p>}
      {moves.length > 0 && (
        <ul class="ways">
          <li class={best ? undefined : "best"}>
            <h3>{choices.keep()}</h3>
            <p class="sum" data-figure="kept" data-value={stay}>
              {sum(stay)}
            </p>
          </li>
          {moves.map((move, i) => (
            <MoveCard key={i} move={move} best={best} asked={asked} />
          ))}
        </ul>
      )}
      {verdict === "wait" && bought && <p class="note">{choices.roughDate({date: date(bought.date)})}</p>}
      {ignoresPayouts && <p class="note">{choices.ignoresPayouts()}</p>}
    </>
  );
}
