import {type Channel, laddersOf, RUNNING_FEES} from "fundcost";
import type {CatalogueFund, Term} from "fundcost/catalogue";
import {catalogue, termTitles} from "../../../i18n/catalogue.js";
import {local} from "../../../i18n/language.js";
import {ladderLine} from "../../kit/explain/tiers.js";
import {Fold} from "../../kit/ui/layout.js";
import {entryLines, exitLines, feeSteps, feeText, type Line} from "../../panels/terms/wording.js";

/** A line for each tier, since each was read from a sentence of its own. */
const discountLines = ({exit}: Channel, path: string): Line[] =>
  laddersOf(exit).flatMap((ladder) =>
    exitLines(ladder).map((text, i): Line => [[path, ...ladder.path, i].join("."), ladderLine(ladder, text, "RUB")]),
  );

function Lines({
  entry,
  term,
  lines,
  isFirst = true,
}: {
  entry: CatalogueFund;
  term: Term;
  lines: readonly Line[];
  isFirst?: boolean;
}) {
  const readings = isFirst ? entry.readings?.filter((reading) => reading.term === term) : [];
  // A term that waits for the user's answer has only placeholders in the draft.
  if (!entry.fund && entry.lines?.some((line) => line.blocks && line.term === term)) return null;
  return (
    <>
      <h4>{termTitles[term]()}</h4>
      <dl class="read">
        {lines.map(([path, text]) => (
          <div key={path}>
            <dt>{text}</dt>
            <dd lang="ru">
              {entry.sources?.[path]?.map((sentence) => (
                <q key={sentence}>{sentence}</q>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      {readings?.map(({text}) => (
        <p key={text.en} class="note">
          {catalogue.ourReading({text: local(text)})}
        </p>
      ))}
    </>
  );
}

function Charges({entry, channel, place}: {entry: CatalogueFund; channel: Channel; place: number}) {
  const path = `channels.${place}`;
  const premiums = entryLines(channel).map((text, i): Line => [`${path}.entry.tiers.RUB.${i}`, text]);
  return (
    <>
      <p>
        <strong>{catalogue.channel({name: local(channel.name)})}</strong>
      </p>
      <Lines entry={entry} term="entry" lines={premiums} isFirst={!place} />
      <Lines entry={entry} term="exit" lines={discountLines(channel, `${path}.exit`)} isFirst={!place} />
    </>
  );
}

/** Each rate beside the sentence that it was read from. */
export function ReadTerms({entry}: {entry: CatalogueFund}) {
  const fund = entry.fund ?? entry.draft;
  if (!fund) return null;
  const [first, ...others] = fund.channels;
  const unread = entry.lines?.filter(({blocks}) => !blocks) ?? [];
  return (
    <>
      <h3>{catalogue.terms()}</h3>
      {RUNNING_FEES.map((fee) => (
        <Lines
          key={fee}
          entry={entry}
          term={fee}
          lines={[[`running.${fee}`, feeText(fund, fee)], ...feeSteps(fund, fee)]}
        />
      ))}
      {fund.kind === "exchange-traded" ? (
        <p>{catalogue.onExchange()}</p>
      ) : (
        first && <Charges entry={entry} channel={first} place={0} />
      )}
      {[fund.payouts?.reading, fund.caveat].map(
        (text) =>
          text && (
            <p key={text.en} class="note">
              {local(text)}
            </p>
          ),
      )}
      {others.length > 0 && (
        <Fold title={catalogue.otherChannels()}>
          {others.map((channel, i) => (
            <Charges key={channel.id} entry={entry} channel={channel} place={i + 1} />
          ))}
        </Fold>
      )}
      {unread.length > 0 && (
        <Fold title={catalogue.unreadOthers()}>
          {unread.map(({text}) => (
            <blockquote key={text} lang="ru">
              {text}
            </blockquote>
          ))}
        </Fold>
      )}
    </>
  );
}
