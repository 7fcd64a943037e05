import type {StatementOptions, StatementReading} from "fundcost/files";
import {useMemo, useState} from "preact/hooks";
import {local} from "../../../i18n/language.js";
import {statement} from "../../../i18n/statement.js";
import type {Objection} from "../../document/attempt.js";
import {scenario} from "../../document/scenario.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {holdingOptions, identityOf} from "../../kit/columns.js";
import {Check, Select} from "../../kit/ui/choices.js";
import {useCatalogue} from "../showcase/use-catalogue.js";
import {applyStatement, likelyAccount} from "./apply.js";
import {importing} from "./messages.js";
import {namedFund} from "./named-fund.js";
import {goToNotebook} from "./receive.js";
import {StatementPreview} from "./statement.js";
import {findings} from "./statement-messages.js";

interface Props {
  name: string;
  reading: StatementReading;
  options: StatementOptions;
  isReady: boolean;
  onChange: (options: StatementOptions) => void;
  onClose: () => void;
}

/** The part of the import dialog that takes a statement: its reading and its fund. */
export function StatementImport({name, reading, options, isReady, onChange, onClose}: Props) {
  const {layout, origin} = reading;
  const {instrument = ""} = options;
  const {entries} = useCatalogue(hostedCatalogue.value);
  const named = useMemo(() => namedFund(reading, instrument, entries), [reading, entries]);
  const [accounts, setAccounts] = useState<ReadonlyMap<string, string>>(new Map());
  const [append, setAppend] = useState(false);
  const [fault, setFault] = useState<Objection>();

  const toAdd = named?.places.length ? undefined : named?.holding;
  const held = named?.places.find((place) => place === scenario.value.account) ?? named?.places[0];
  const account =
    accounts.get(instrument) ?? (toAdd ? "add" : String((named ? held : likelyAccount(reading, name)) ?? ""));

  const apply = (): Objection => {
    if (!account || (account === "add" && !toAdd)) return statement.chooseFund();
    const holding = account === "plan" ? undefined : account === "add" ? toAdd : +account;
    return applyStatement(reading, holding, append);
  };
  const finish = () => {
    const objection = apply();
    setFault(objection);
    if (objection) return;
    onClose();
    goToNotebook();
  };
  return (
    <>
      <h3>{layout ? findings.layout({broker: local(layout.broker)}) : importing.preview()}</h3>
      <StatementPreview reading={reading} options={options} onChange={onChange}>
        <div class="fields">
          <Select
            label={statement.fund()}
            options={[
              ["", importing.auto()],
              ...(toAdd ? [["add", findings.addFund({fund: identityOf(toAdd.fund).name})] as const] : []),
              ...holdingOptions(scenario.value.holdings),
              ["plan", statement.plan()],
            ]}
            value={account}
            hint={
              origin?.kind === "account"
                ? statement.exportedFrom({fund: origin.name})
                : named && findings.named({fund: named.name})
            }
            onChange={(chosen) => setAccounts(new Map(accounts).set(instrument, chosen))}
          />
          <div class="checks double">
            <Check label={importing.append()} value={append} onChange={setAppend} />
          </div>
        </div>
      </StatementPreview>
      <div class="actions dialog-foot">
        <button type="button" class="primary" disabled={!isReady} onClick={finish}>
          {importing.use()}
        </button>
        {fault && (
          <span class="fault" role="alert">
            {fault}
          </span>
        )}
      </div>
    </>
  );
}
