import type {Fund} from "fundcost";
import {listChanges} from "fundcost/design";
import {useLayoutEffect, useMemo, useRef} from "preact/hooks";
import {designer} from "../../../i18n/designer.js";
import {effect} from "../../../i18n/effect.js";
import {count, percent, roundMoney, signed} from "../../../i18n/format.js";
import {language, local} from "../../../i18n/language.js";
import {ownFunds} from "../../document/own-funds.js";
import {JobStatus} from "../../kit/ui/job.js";
import {Answer, Section} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {mount} from "../../panels/frame/mount.js";
import {Changes} from "./changes.js";
import {ClientsEditor} from "./clients.js";
import {Context} from "./context.js";
import {Editor} from "./editor.js";
import {ClientsView, RevenueView, type Studied} from "./effect.js";
import {TakeAway} from "./export.js";
import {GoalSeek} from "./goal.js";
import {useDesignJob} from "./request.js";
import {design, original, proposal, startOn} from "./state.js";

function figuresOf({study: {clients, proposal: fund}, value: {before, after, revenueChange, costChanges}}: Studied) {
  return {
    fund: local(fund.shortName),
    years: count(clients.years, "year"),
    change: signed(Number(revenueChange), clients.currency),
    before: roundMoney(before.total.revenue, clients.currency),
    after: roundMoney(after.total.revenue, clients.currency),
    revenue: roundMoney(after.total.revenue, clients.currency),
    gain: costChanges.filter((change) => Number(change) < 0).length,
    lose: costChanges.filter((change) => Number(change) > 0).length,
  };
}

/** Compare's link names one of the document's own funds to work on. */
function takeFundFromAddress(): void {
  const fund = ownFunds().find(({id}) => location.hash === `#fund=${id}`);
  if (!fund) return;
  if (fund.id !== design.peek().draft.id) startOn(fund);
  history.replaceState(null, "", location.pathname + location.search);
}

function Designer() {
  useLayoutEffect(takeFundFromAddress, []);
  const {clients, illustrative} = design.value;
  const valid = proposal.value.value;
  // While a field is being mended, the views below keep the last valid proposal.
  const lastValid = useRef<{original: Fund; proposal: Fund} | undefined>(undefined);
  if (valid && valid !== lastValid.current?.proposal) lastValid.current = {original: original.value, proposal: valid};
  const study = useMemo(() => lastValid.current && {...lastValid.current, clients}, [lastValid.current, clients]);
  const job = useDesignJob(useMemo(() => study && {task: "effect" as const, study}, [study]));
  const studied = useMemo(() => job.done && {study: job.done.request.study, value: job.done.value}, [job.done]);
  const isChanged = studied && listChanges(studied.study.original, studied.study.proposal, clients.start).length > 0;
  const views = useMemo(
    () =>
      studied && (
        <>
          <Section
            id="revenue"
            title={effect.revenue()}
            note={effect.revenueNote({share: percent(studied.study.clients.managerShare)})}
          >
            <RevenueView {...studied} />
          </Section>
          <Section id="clients" title={effect.clients()} note={effect.clientsNote()}>
            <ClientsView {...studied} />
          </Section>
        </>
      ),
    [studied, language.value],
  );
  const context = useMemo(() => study && <Context study={study} />, [study]);
  const channels = (valid ?? original.value).channels.map(({id, name}) => id + local(name)).join();
  const segments = useMemo(() => <ClientsEditor fund={valid ?? original.value} />, [channels]);
  return (
    <>
      <Answer note={illustrative ? designer.noteIllustrative() : designer.note()}>
        {!valid ? (
          designer.invalid()
        ) : studied ? (
          <Rich text={isChanged ? designer.answer : designer.unchanged} values={figuresOf(studied)} />
        ) : (
          designer.waiting()
        )}
      </Answer>
      <div class="stack">
        <Editor />
        <div class="strip screen-only">
          <span>
            {!valid ? (
              designer.invalid()
            ) : studied ? (
              <Rich text={designer.strip} values={figuresOf(studied)} />
            ) : (
              designer.waiting()
            )}
          </span>
          <JobStatus job={job} />
        </div>
      </div>
      {valid && study && (
        <>
          <Section id="goal" title={effect.goal()}>
            <GoalSeek study={study} />
          </Section>
          <Section id="changes" title={effect.changes()}>
            <Changes proposal={valid} />
          </Section>
        </>
      )}
      <div class="stack" data-stale={!valid || studied?.study !== study}>
        {views}
      </div>
      {context}
      <Section id="segments" title={effect.segments()}>
        {segments}
      </Section>
      {valid && study && <TakeAway study={study} studied={studied} />}
    </>
  );
}

export const start = (root: Element): Promise<void> =>
  mount(root, {View: Designer, share: () => ({parts: {study: design.value}})});
