import type {Order} from "fundcost";
import type {StatementOptions, StatementReading} from "fundcost/files";
import {useMemo, useState} from "preact/hooks";
import {currencySign, date, number} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {statement} from "../../../i18n/statement.js";
import type {Objection} from "../../document/attempt.js";
import {scenario} from "../../document/scenario.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {holdingOptions, identityOf} from "../../kit/columns.js";
import {Check, Select} from "../../kit/ui/choices.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {useCatalogue} from "../showcase/use-catalogue.js";
import {applyStatement, likelyAccount} from "./apply.js";
import {importing} from "./messages.js";
import {chosenHolding, namedFund} from "./named-fund.js";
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

/** What the user has said of one instrument. */
interface Said {
  account?: string;
  cost?: string;
  since?: string;
}

/** The part of the import dialog that takes a statement: its reading, its fund and the units held before it. */
export function StatementImport({name, reading, options, isReady, onChange, onClose}: Props) {
  const {layout, origin} = reading;
  const {instrument = ""} = options;
  const {entries} = useCatalogue(hostedCatalogue.value);
  const named = useMemo(() => namedFund(reading, instrument, entries), [reading, entries]);
  const [allSaid, setSaid] = useState<ReadonlyMap<string, Said>>(new Map());
  const [append, setAppend] = useState(false);
  const [fault, setFault] = useState<Objection>();
  const said = allSaid.get(instrument) ?? {};
  const say = (part: Said) => {
    setSaid((before) => new Map(before).set(instrument, {...before.get(instrument), ...part}));
    setFault(undefined);
  };

  const toAdd = named?.places.length ? undefined : named?.holding;
  const held = named?.places.find((place) => place === scenario.value.account) ?? named?.places[0];
  const account = said.account ?? (toAdd ? "add" : String((named ? held : likelyAccount(reading, name)) ?? ""));

  const orders = reading.proposal ?? reading.orders;
  const units = chosenHolding(reading, instrument)?.opening;
  // Rows that are kept already tell where the earlier units came from.
  const isContinued = append && scenario.value.account !== undefined && String(scenario.value.account) === account;
  const opening = Number(units) > 0 && !isContinued && !orders.some(({type}) => type === "opening") ? units : undefined;
  const firstDeal = orders[0]?.date;
  const late =
    firstDeal && said.since && said.since > firstDeal ? findings.openingLate({date: date(firstDeal)}) : undefined;

  const apply = (): Objection => {
    if (!account || (account === "add" && !toAdd)) return statement.chooseFund();
    const {cost, since} = said;
    const lot: Order[] = opening && cost && since ? [{type: "opening", date: since, units: opening, amount: cost}] : [];
    if (opening && (late || !lot.length)) return late ?? findings.openingNeeded();
    const holding = account === "plan" ? undefined : account === "add" ? toAdd : +account;
    return applyStatement({...reading, orders: [...lot, ...orders]}, holding, append);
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
            onChange={(chosen) => say({account: chosen})}
          />
          <div class="checks double">
            <Check label={importing.append()} value={append} onChange={setAppend} />
          </div>
        </div>
        {opening && (
          <>
            <p>{findings.opening({units: number(opening)})}</p>
            <div class="fields">
              <NumberField
                money
                label={findings.openingCost()}
                unit={currencySign(scenario.value.currency)}
                within={[0.01, 1e15]}
                value={said.cost ?? ""}
                onChange={(cost) => say({cost})}
              />
              <DateField
                label={findings.openingDate()}
                hint={findings.openingDateHint()}
                error={late}
                value={said.since ?? ""}
                onChange={(since) => say({since})}
              />
            </div>
          </>
        )}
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
