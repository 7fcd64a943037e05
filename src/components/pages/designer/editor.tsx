import {type Fund, funds, type Problem} from "fundcost";
import {number} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {causeText} from "../../../i18n/problems.js";
import {fundsToOffer} from "../../document/own-funds.js";
import {identityOf} from "../../kit/columns.js";
import {Select} from "../../kit/ui/choices.js";
import {TextField} from "../../kit/ui/fields.js";
import {Fold, Section} from "../../kit/ui/layout.js";
import {ChannelEditor} from "./channel.js";
import {FeeStepsEditor} from "./fee-steps.js";
import {designer} from "./messages/designer.js";
import {BLANK_FUND} from "./original.js";
import {change, drafts, draft as edited, faultAt, original, proposal} from "./state.js";
import {DealingEditor, OtherEditor, RunningEditor} from "./terms.js";
import {startAgain, startOn} from "./variants.js";

function StartFrom({draft}: {draft: Fund}) {
  const own = fundsToOffer().filter((fund) => !drafts.value.some(({id}) => id === fund.id));
  const starts = [
    ...funds.map((fund) => ({text: designer.copyOf({fund: local(fund.shortName)}), start: () => startAgain(fund)})),
    {text: designer.blank(), start: () => startAgain(BLANK_FUND)},
    ...own.map((fund) => ({text: identityOf(fund).name, start: () => startOn(fund)})),
  ];
  return (
    <div class="fields naming">
      <div>
        <Select
          label={designer.startFrom()}
          value="now"
          onChange={(place) => starts[+place]?.start()}
          options={[["now", local(original.value.shortName)], ...starts.map(({text}, i) => [String(i), text] as const)]}
        />
      </div>
      {(["en", "ru"] as const).map((code) => (
        <TextField
          key={code}
          label={code === "en" ? designer.nameEn() : designer.nameRu()}
          value={draft.shortName[code]}
          error={faultAt(`shortName.${code}`)}
          onChange={(name) =>
            change((fund) => {
              fund.name[code] = fund.shortName[code] = name;
            })
          }
        />
      ))}
    </div>
  );
}

/** A problem may be in a channel or a fold that is not in view, so each is also listed. */
function ProblemList({problems, draft}: {problems: readonly Problem[]; draft: Fund}) {
  const lines = problems.map((problem) => {
    const channel = draft.channels[Number(/^channels\[(\d+)/.exec(problem.field)?.[1])];
    return channel ? designer.inChannel({channel: local(channel.name), cause: causeText(problem)}) : causeText(problem);
  });
  return (
    <div class="notice bad">
      {designer.toMend({count: number(problems.length)})}
      <ul>
        {[...new Set(lines)].slice(0, 6).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </div>
  );
}

export function Editor() {
  const draft = edited.value;
  const {problems} = proposal.value;
  return (
    <Section id="schedule" title={designer.schedule()}>
      <StartFrom draft={draft} />
      <RunningEditor {...draft} />
      <ChannelEditor {...draft} />
      <Fold id="fee-steps" title={designer.feeSteps()}>
        <FeeStepsEditor {...draft} />
      </Fold>
      <Fold id="dealing" title={designer.dealing()}>
        <DealingEditor {...draft} />
      </Fold>
      <Fold id="other-terms" title={designer.other()}>
        <OtherEditor {...draft} />
      </Fold>
      <p class="note">{designer.autoSaved()}</p>
      {problems && <ProblemList problems={problems} draft={draft} />}
    </Section>
  );
}
