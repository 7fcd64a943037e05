import {areAlike, type CatalogueFund, ordinaryHolding} from "fundcost/catalogue";
import {useEffect, useMemo} from "preact/hooks";
import {notModelled} from "../../../i18n/catalogue.js";
import {compare} from "../../../i18n/compare.js";
import {percent, roundMoney} from "../../../i18n/format.js";
import {language, local} from "../../../i18n/language.js";
import {broker, plan} from "../../document/plan.js";
import {pendingText, useJob, WorkStatus} from "../../kit/ui/job.js";
import {Answer, Section} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {PlanBar} from "../../panels/settings/bar.js";
import {planBasis} from "../../panels/settings/basis.js";
import {KindQuestion} from "../../panels/showcase/kind-question.js";
import type {Listing} from "../../panels/showcase/use-catalogue.js";
import {useCatalogueRequest} from "../../panels/showcase/use-ranking.js";
import {Among} from "./among.js";
import {About, nameOf, titleOf} from "./built.js";
import {CostSentence, ToCompare} from "./cost.js";
import {IndexLag} from "./lag.js";
import {settling, words} from "./messages.js";
import {Returns} from "./returns.js";
import {SettleForm, unsettle} from "./settle.js";
import {ReadTerms} from "./terms.js";

const IisBenefit = lazy(() => import("../../panels/iis/benefit.js"));

interface Props {
  entry: CatalogueFund;
  listing: Listing;
  asOf: string;
}

/** The built page may be the one for any fund, or have an older name than the visitor's workbook. */
function useHeading(entry: CatalogueFund): void {
  useEffect(() => {
    const name = Object.assign(document.createElement("span"), {lang: "ru", textContent: nameOf(entry)});
    document.querySelector("h1")?.replaceChildren(name);
    document.title = `${titleOf(entry)} | Fundcost`;
  }, [entry, language.value]);
}

export function FundView({entry, listing, asOf}: Props) {
  const {entries} = listing;
  const alike = useMemo(() => entries.filter((one) => one === entry || areAlike(entry, one)), [entry, entries]);
  useHeading(entry);
  const forAlike = useCatalogueRequest(plan.value, alike, broker.value);
  const isRun = !entry.notModelled && plan.value.orders.length > 0;
  const request = useMemo(
    () => (isRun && forAlike ? {...forAlike, number: entry.number} : undefined),
    [forAlike, isRun],
  );
  const job = useJob("amongAlike", request);
  const isFresh = job.done?.request === request;
  const among = job.done?.value;
  const placed = among?.placed;
  const asked = job.done?.request.scenario ?? plan.value;
  const onIis = useMemo(
    () =>
      request?.scenario.iis &&
      entry.fund && {...request.scenario, holdings: [ordinaryHolding(entry.fund, request.broker)]},
    [request, entry],
  );
  const way =
    entry.type === "exchange-traded"
      ? words.broker({percent: percent(broker.value.percent)})
      : placed && words.through({name: local(placed.channel.name)});

  function answer() {
    if (entry.notModelled) return notModelled[entry.notModelled]();
    if (!isRun) return compare.answerEmpty();
    if (placed) return <CostSentence placed={placed} currency={asked.currency} isFresh={isFresh} />;
    if (isFresh) return words.noTerms();
    return pendingText(job.problems || job.status !== "done" ? job : {status: "running"});
  }

  const cheaperWay = placed?.cheaperChannel;
  return (
    <>
      <About entry={entry} />
      {!entry.notModelled && <PlanBar />}
      <div class="worked" data-stale={!!placed && !isFresh}>
        <Answer note={placed && `${planBasis(asked)} · ${way}`}>{answer()}</Answer>
        {cheaperWay && (
          <p>
            {words.cheaperChannel({name: local(cheaperWay.name), cost: roundMoney(cheaperWay.cost, asked.currency)})}
          </p>
        )}
        {entry.otherCurrency && placed && <p class="note">{words.otherCurrency()}</p>}
        {entry.fund && (
          <div class="actions">
            <ToCompare fund={entry.fund} />
            {!!entry.settled?.length && (
              <>
                <span class="note">{settling.byYou()}</span>
                <button type="button" onClick={() => unsettle(entry.number)}>
                  {settling.again()}
                </button>
              </>
            )}
          </div>
        )}
      </div>
      {onIis && <IisBenefit scenario={onIis} place={0} />}
      {(job.status !== "running" || !placed) && <WorkStatus job={job} />}
      {!entry.fund && entry.draft && <SettleForm entry={entry} />}
      <div class="pair fund-standing">
        {among && placed && (
          <Section title={words.among()}>
            {entry.assets === "unknown" && <p class="note">{words.unknownKind()}</p>}
            <KindQuestion number={entry.number} listing={listing} />
            <div class="worked" data-stale={!isFresh}>
              <Among entry={entry} among={among} currency={asked.currency} />
            </div>
          </Section>
        )}
        <Section title={words.returns()}>
          <Returns entry={entry} entries={alike} asOf={asOf} />
          <IndexLag entry={entry} />
        </Section>
      </div>
      <ReadTerms entry={entry} asOf={asOf} />
    </>
  );
}
