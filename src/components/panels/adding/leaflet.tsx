import {type Fund, simpleFund} from "fundcost";
import {useState} from "preact/hooks";
import {leaflet} from "../../../i18n/leaflet.js";
import {adding} from "../../../i18n/plans.js";
import {causeText} from "../../../i18n/problems.js";
import {settings} from "../../../i18n/settings.js";
import {attempt, type Objection} from "../../document/attempt.js";
import {newFundId} from "../../document/own-funds.js";
import {NumberField, TextField} from "../../kit/ui/fields.js";
import {Dialog} from "../../kit/ui/layout.js";

export interface LeafletProps {
  name: string;
  onAdded: () => void;
  onClose: () => void;
}

type Props = LeafletProps & {take: (fund: Fund) => Objection};

function Form({name, take, onAdded, onClose}: Props) {
  const [terms, setTerms] = useState({name, yearly: "", entry: "", exit: "", exitDays: "365"});
  const [isTried, setTried] = useState(false);
  const [objection, setObjection] = useState<Objection>();
  const given = Object.fromEntries(Object.entries(terms).filter(([, value]) => value));
  const {value: fund, problems} = attempt(() =>
    simpleFund({...given, id: newFundId(), exitDays: terms.exitDays ? Number(terms.exitDays) : undefined}),
  );
  const bound = (key: keyof typeof terms) => {
    const problem = (isTried || terms[key]) && problems?.find(({field}) => field === key);
    return {
      label: leaflet[key](),
      value: terms[key],
      error: problem ? causeText(problem) : undefined,
      onChange: (value: string) => setTerms({...terms, [key]: value}),
    };
  };
  const submit = (event: Event & {currentTarget: HTMLFormElement}) => {
    event.preventDefault();
    setTried(true);
    // A field whose text is not a number has not passed it on.
    if (!fund || event.currentTarget.querySelector('[aria-invalid="true"]')) return;
    const refused = take(fund);
    if (refused) return setObjection(refused);
    onAdded();
    onClose();
  };
  return (
    <form onSubmit={submit}>
      <div class="fields">
        <div class="whole wide">
          <TextField {...bound("name")} />
        </div>
        <NumberField {...bound("yearly")} unit={settings.perYear()} optional hint={leaflet.yearlyHint()} />
        <NumberField {...bound("entry")} unit="%" optional placeholder="0" />
        <NumberField {...bound("exit")} unit="%" optional placeholder="0" />
        {Number(terms.exit) > 0 && (
          <NumberField
            {...bound("exitDays")}
            unit={leaflet.days()}
            optional
            whole
            within={[1, 36_500]}
            hint={leaflet.exitHint()}
          />
        )}
      </div>
      <p class="note">{leaflet.note()}</p>
      <div class="actions">
        <button type="submit" class="primary">
          {leaflet.add()}
        </button>
        <span class="fault">{objection}</span>
      </div>
    </form>
  );
}

/** A fund that the catalogue lacks, from the four figures of its leaflet. */
export function LeafletDialog(props: Props) {
  return (
    <Dialog title={adding.open()} onClose={props.onClose}>
      <Form {...props} />
    </Dialog>
  );
}
