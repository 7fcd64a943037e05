import {funds, getFund} from "fundcost";
import {type Goal, type GoalAnswer, leversOf, withLever} from "fundcost/design";
import {useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {currencySign, percent, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {refusalText} from "../../../i18n/outcomes.js";
import type {Study} from "../../jobs/design.js";
import type {RequestOf} from "../../jobs/registry.js";
import {channelOptions, identityOf} from "../../kit/columns.js";
import {Citing} from "../../kit/explain/clause.js";
import {optionsOf, Select} from "../../kit/ui/choices.js";
import {NumberField, WholeField} from "../../kit/ui/fields.js";
import {JobStatus, useJob} from "../../kit/ui/job.js";
import {Rich} from "../../kit/ui/rich.js";
import {effect, goals} from "./messages/effect.js";
import {change} from "./state.js";
import {leverName} from "./wording.js";

function Verdict({
  request: {
    study: {
      proposal,
      clients: {currency},
    },
    lever,
    goal,
  },
  value,
}: {
  request: RequestOf<"lever">;
  value: GoalAnswer;
}) {
  const amount = (figure: string) => roundMoney(figure, currency);
  if (value.status === "refused") {
    const by = value.by === "rival" && goal.kind === "rival" && typeof goal.rival === "string" ? goal.rival : proposal;
    return (
      <p class="notice">
        {effect.refusedBy({fund: identityOf(by).name})}{" "}
        <Citing text={refusalText(value.refusal, getFund(by), currency)} fund={getFund(by)} />
      </p>
    );
  }
  if (value.status === "no-legal-value") {
    const jumps = Number(value.least) < Number(value.target) && Number(value.target) < Number(value.most);
    return (
      <p class="notice">
        {effect.none({
          highest: percent(value.highest),
          least: amount(value.least),
          most: amount(value.most),
          target: amount(value.target),
        })}{" "}
        {jumps && `${effect.jumps()} `}
        <Rich
          text={effect.closest}
          values={{percent: percent(value.closest.percent), achieved: amount(value.closest.achieved)}}
        />
      </p>
    );
  }
  const use = (rate: string) => change((draft) => Object.assign(draft, withLever(draft, lever, rate)));
  const rounded = String(Number(Number(value.percent).toFixed(2)));
  return (
    <p class="verdict">
      <Rich
        text={effect.found}
        values={{percent: percent(value.percent), achieved: amount(value.achieved), target: amount(value.target)}}
      />{" "}
      <button type="button" class="primary" onClick={() => use(value.percent)}>
        {effect.apply()}
      </button>{" "}
      {rounded !== value.percent && (
        <button type="button" onClick={() => use(rounded)}>
          {effect.applyRounded({percent: percent(rounded)})}
        </button>
      )}
    </p>
  );
}

export function GoalSeek({study}: {study: Study}) {
  const [given, setGiven] = useState({
    lever: "manager",
    kind: "same-revenue" as Goal["kind"],
    target: "",
    rival: funds[0]?.id ?? "",
    rivalChannel: "",
    channel: "",
    amount: "300000",
    months: 36,
  });
  const [asked, ask] = useState<RequestOf<"lever"> & {given: typeof given}>();
  // An answer holds only for the fund and the question that it was found for.
  const job = useJob("lever", asked?.study === study && asked.given === given ? asked : undefined);
  const bound = <Key extends keyof typeof given>(key: Key) => ({
    value: given[key],
    onChange: (value: (typeof given)[Key]) => setGiven({...given, [key]: value}),
  });
  const levers = leversOf(study.proposal).map((one) => [one.id, leverName(one, study.proposal)] as const);
  const among = (options: readonly (readonly [string, string])[], chosen: string) =>
    (options.find(([id]) => id === chosen) ?? options[0])?.[0] ?? "";
  const [own, rivals] = [channelOptions(study.proposal), channelOptions(getFund(given.rival))];
  const chosen = {
    lever: among(levers, given.lever),
    channel: among(own, given.channel),
    rivalChannel: among(rivals, given.rivalChannel),
  };
  const {kind, target, rival, amount, months} = given;
  const goal: Goal =
    kind === "rival"
      ? {kind, rival, rivalChannel: chosen.rivalChannel, channel: chosen.channel, amount, months}
      : kind === "revenue"
        ? {kind, target}
        : {kind};
  const sum = {unit: currencySign(study.clients.currency), money: true, within: [1, 1e15]} as const;
  return (
    <>
      <div class="fields">
        <div class="double">
          <Select label={effect.lever()} options={levers} {...bound("lever")} value={chosen.lever} />
        </div>
        <div class="double">
          <Select label={effect.aim()} options={optionsOf(goals)} {...bound("kind")} />
        </div>
        {kind === "revenue" && <NumberField label={effect.target()} {...sum} {...bound("target")} />}
      </div>
      {kind === "rival" && (
        <div class="fields">
          <Select
            label={effect.rival()}
            options={funds.map(({id, shortName}) => [id, local(shortName)])}
            {...bound("rival")}
          />
          <Select
            label={effect.rivalChannel()}
            options={rivals}
            {...bound("rivalChannel")}
            value={chosen.rivalChannel}
          />
          <Select label={effect.ownChannel()} options={own} {...bound("channel")} value={chosen.channel} />
          <NumberField label={common.amount()} {...sum} {...bound("amount")} />
          <WholeField label={effect.months()} within={[1, 360]} {...bound("months")} />
        </div>
      )}
      <div class="actions">
        <button
          type="button"
          disabled={kind === "revenue" && !target}
          onClick={() => ask({study, lever: chosen.lever, goal, given})}
        >
          {effect.seek()}
        </button>
        <JobStatus job={job} />
      </div>
      <div aria-live="polite">{job.done && job.status === "done" && <Verdict {...job.done} />}</div>
    </>
  );
}
