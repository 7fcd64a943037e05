import {type Channel, laddersOf, RUNNING_FEES} from "fundcost";
import type {CatalogueFund, Term} from "fundcost/catalogue";
import type {ComponentChildren} from "preact";
import {termTitles} from "../../../i18n/catalogue.js";
import {date} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {ladderLine} from "../../kit/explain/tiers.js";
import {Fold} from "../../kit/ui/layout.js";
import {entryLines, exitLines, feeSteps, feeText, type Line} from "../../panels/terms/wording.js";
import {reasons, words} from "./messages.js";

/** A line for each tier, since each was read from a sentence of its own. */
const discountLines = ({exit}: Channel, path: string): Line[] =>
  laddersOf(exit).flatMap((ladder) =>
    exitLines(ladder).map((text, i): Line => [[path, ...ladder.path, i].join("."), ladderLine(ladder, text, "RUB")]),
  );

const Rate = ({text, sentences = []}: {text: ComponentChildren; sentences?: readonly string[] | undefined}) => (
  <dd>
    <span>{text}</span>
    {sentences.length > 0 && (
      <span class="sentences" lang="ru">
        {sentences.map((sentence) => (
          <q key={sentence}>{sentence}</q>
        ))}
      </span>
    )}
  </dd>
);

/** The lines of a term that we did not understand and that may apply, and how we read the others. */
function remarksOn(entry: CatalogueFund, term: Term) {
  const isAnswered = entry.settled?.includes(term);
  const unread = (entry.lines ?? []).filter((line) => line.term === term && (line.blocks || isAnswered));
  const label = isAnswered ? (
    <span class="note">{words.answered()}</span>
  ) : (
    <span class="unread">{words.notUnderstood()}</span>
  );
  return [
    unread.length > 0 && <Rate key="unread" text={label} sentences={unread.map(({text}) => text)} />,
    ...(entry.readings ?? []).map(
      ({term: of, text}) =>
        of === term && (
          <dd key={text.en} class="note">
            {words.ourReading({text: local(text)})}
          </dd>
        ),
    ),
  ].filter(Boolean);
}

interface RowProps {
  entry: CatalogueFund;
  term: Term;
  rates?: readonly Line[];
  hasRemarks?: boolean;
}

function Row({entry, term, rates = [], hasRemarks = true}: RowProps) {
  // A term that waits for the reader's answer has only placeholders in the draft.
  const waits = !entry.fund && entry.lines?.some((line) => line.blocks && line.term === term);
  const remarks = hasRemarks ? remarksOn(entry, term) : [];
  const known = waits ? [] : rates;
  const understood = Object.entries(waits && hasRemarks ? (entry.sources ?? {}) : {})
    .filter(([path]) => path.split(".").includes(term))
    .flatMap(([, sentences]) => sentences);
  if (!known.length && !remarks.length) return null;
  return (
    <div data-term={term}>
      <dt>{termTitles[term]()}</dt>
      {known.map(([path, text]) => (
        <Rate key={path} text={text} sentences={entry.sources?.[path]} />
      ))}
      {remarks}
      {understood.length > 0 && (
        <Rate text={<span class="note">{words.restOfCell()}</span>} sentences={[...new Set(understood)]} />
      )}
    </div>
  );
}

function Charges({entry, channel, place}: {entry: CatalogueFund; channel: Channel; place: number}) {
  const path = `channels.${place}`;
  const premiums = entryLines(channel).map((text, i): Line => [`${path}.entry.tiers.RUB.${i}`, text]);
  return (
    <>
      <h3>{words.channel({name: local(channel.name)})}</h3>
      <dl class="read-terms">
        <Row entry={entry} term="entry" rates={premiums} hasRemarks={!place} />
        <Row entry={entry} term="exit" rates={discountLines(channel, `${path}.exit`)} hasRemarks={!place} />
      </dl>
    </>
  );
}

/** The lines that give an ordinary individual no rate, each with the reason. */
function LeftOut({entry: {aside = [], lines = [], settled}}: {entry: CatalogueFund}) {
  const unread = lines.filter(({term, blocks}) => !blocks && !settled?.includes(term));
  const all = [...aside, ...unread.map((line) => ({...line, reason: "unread" as const}))];
  if (!all.length) return null;
  return (
    <details class="fold left-out">
      <summary>{words.leftOut({count: all.length})}</summary>
      <dl class="read-terms">
        {[...new Set(all.map(({term}) => term))].map((term) => (
          <div key={term}>
            <dt>{termTitles[term]()}</dt>
            {all.map(
              (line, i) => line.term === term && <Rate key={i} text={reasons[line.reason]()} sentences={[line.text]} />,
            )}
          </div>
        ))}
      </dl>
    </details>
  );
}

/** Each rate beside the sentence that it was read from, and every line that gave no rate. */
export function ReadTerms({entry, asOf}: {entry: CatalogueFund; asOf: string}) {
  const fund = entry.fund ?? entry.draft;
  const isTraded = fund?.kind === "exchange-traded";
  const [first, ...others] = fund && !isTraded ? fund.channels : [];
  const payouts: Line[] = fund?.payouts?.reading ? [["payouts", local(fund.payouts.reading)]] : [];
  return (
    <section class="panel">
      <h2>{words.terms()}</h2>
      <p class="note">
        <span lang="ru">{entry.name}</span>. {entry.benchmark && words.benchmark({name: entry.benchmark})}
      </p>
      <dl class="read-terms">
        {RUNNING_FEES.map((fee) => (
          <Row
            key={fee}
            entry={entry}
            term={fee}
            rates={fund ? [[`running.${fee}`, feeText(fund, fee)], ...feeSteps(fund, fee)] : []}
          />
        ))}
        <Row entry={entry} term="success" />
        <Row entry={entry} term="payouts" rates={payouts} />
        {!first && (["entry", "exit"] as const).map((term) => <Row key={term} entry={entry} term={term} />)}
      </dl>
      {isTraded && <p>{words.onExchange()}</p>}
      {first && <Charges entry={entry} channel={first} place={0} />}
      {others.length > 0 && entry.fund && (
        <Fold title={words.otherChannels()}>
          {others.map((channel, i) => (
            <Charges key={channel.id} entry={entry} channel={channel} place={i + 1} />
          ))}
        </Fold>
      )}
      <LeftOut entry={entry} />
      <p class="note">
        {words.termsNote({date: date(asOf)})} {fund?.caveat && local(fund.caveat)}
      </p>
    </section>
  );
}
