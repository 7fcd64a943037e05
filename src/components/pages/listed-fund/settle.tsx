import {type CatalogueFund, settleFund, type Term} from "fundcost/catalogue";
import {useState} from "preact/hooks";
import {termTitles} from "../../../i18n/catalogue.js";
import {local} from "../../../i18n/language.js";
import {leaflet} from "../../../i18n/leaflet.js";
import {attempt} from "../../document/attempt.js";
import {change, notebook} from "../../document/open.js";
import {Check} from "../../kit/ui/choices.js";
import {NumberField} from "../../kit/ui/fields.js";
import {Problems} from "../../kit/ui/layout.js";
import {settling} from "./messages.js";

interface Typed {
  readonly ignores: boolean;
  readonly percent: string;
  readonly days: string;
}

const BLANK: Typed = {ignores: false, percent: "", days: ""};

export function unsettle(number: string): void {
  const {[number]: _, ...others} = notebook.peek().settled ?? {};
  change({settled: others});
}

/** Asks what the lines that we did not understand mean for this reader. */
export function SettleForm({entry}: {entry: CatalogueFund}) {
  const blocking = entry.lines?.filter(({blocks}) => blocks) ?? [];
  const terms = [...new Set(blocking.map(({term}) => term))];
  const [typed, setTyped] = useState<Partial<Record<Term, Typed>>>({});
  const [isTried, setTried] = useState(false);
  const answerTo = (term: Term) => {
    const {ignores, percent, days} = typed[term] ?? BLANK;
    return ignores ? ("ignore" as const) : {percent, ...(days && {days: Number(days)})};
  };
  const answered = terms.filter((term) => typed[term]?.ignores || typed[term]?.percent);
  const answers = Object.fromEntries(answered.map((term) => [term, answerTo(term)]));
  const {problems} = attempt(() => settleFund(entry, answers));
  const submit = (event: Event & {currentTarget: HTMLFormElement}) => {
    event.preventDefault();
    setTried(true);
    if (problems || event.currentTarget.querySelector('[aria-invalid="true"]')) return;
    change({settled: {...notebook.peek().settled, [entry.number]: {lines: [...entry.unread], answers}}});
  };
  return (
    <form class="panel settle" onSubmit={submit}>
      <h2>{settling.title()}</h2>
      <p class="note">{settling.why()}</p>
      {terms.map((term) => {
        const {ignores, percent, days} = typed[term] ?? BLANK;
        const set = (part: Partial<Typed>) => setTyped({...typed, [term]: {ignores, percent, days, ...part}});
        const missing = isTried && !answered.includes(term) ? settling.missing() : undefined;
        return (
          <fieldset key={term}>
            <legend>{termTitles[term]()}</legend>
            {blocking.map(
              ({term: of, text}) =>
                of === term && (
                  <blockquote key={text} lang="ru">
                    {text}
                  </blockquote>
                ),
            )}
            {entry.readings?.map(
              ({term: of, text}) =>
                of === term && (
                  <p key={text.en} class="note">
                    {local(text)}
                  </p>
                ),
            )}
            {!entry.missing?.includes(term) && (
              <Check label={settling.ignore()} value={ignores} onChange={(on) => set({ignores: on})} />
            )}
            {term === "success" && <p class="note">{settling.successAsFee()}</p>}
            {!ignores && (
              <div class="fields">
                <NumberField
                  label={settling.rate()}
                  unit="%"
                  optional
                  error={missing}
                  value={percent}
                  onChange={(value) => set({percent: value})}
                />
                {term === "exit" && (
                  <NumberField
                    label={leaflet.exitDays()}
                    unit={leaflet.days()}
                    hint={leaflet.exitHint()}
                    optional
                    whole
                    within={[1, 36_500]}
                    value={days}
                    onChange={(value) => set({days: value})}
                  />
                )}
              </div>
            )}
          </fieldset>
        );
      })}
      {isTried && problems && answered.length === terms.length && <Problems problems={problems} />}
      <button type="submit" class="primary">
        {settling.submit()}
      </button>
    </form>
  );
}
