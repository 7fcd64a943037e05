import type {StatementOptions, WholeStatement} from "fundcost/files";
import type {MyAccount} from "fundcost/mine";
import {useMemo, useState} from "preact/hooks";
import {currencySign, number} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {statement} from "../../../i18n/statement.js";
import type {Objection} from "../../document/attempt.js";
import {mine} from "../../document/mine.js";
import {isPartInView} from "../../document/open.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {Check, Select} from "../../kit/ui/choices.js";
import {NumberField} from "../../kit/ui/fields.js";
import {Fold} from "../../kit/ui/layout.js";
import {useCatalogue} from "../showcase/use-catalogue.js";
import {applyPlan} from "./apply.js";
import {currencyFor, type Line, likelyWhereabouts, lineOf, type Said, takeIn, type Whereabouts} from "./arrivals.js";
import {fundsFound} from "./funds-found.js";
import {InstrumentFields} from "./instrument.js";
import {importing} from "./messages.js";
import {goToPage} from "./receive.js";
import {StatementPreview} from "./statement.js";
import {arriving, findings, heldAt} from "./statement-messages.js";

interface Props {
  name: string;
  reading: WholeStatement;
  options: StatementOptions;
  isReady: boolean;
  onChange: (options: StatementOptions) => void;
  onClose: () => void;
}

const accountText = ({kind, name}: MyAccount, i: number) => `${heldAt[kind]()}: ${name ?? number(i + 1)}`;

function WhereFields({where, onChange}: {where: Whereabouts; onChange: (part: Partial<Whereabouts>) => void}) {
  const {accounts} = mine.value;
  return (
    <div class="fields">
      <div class="wide">
        <Select
          label={arriving.where()}
          options={[
            ["", heldAt.usual()],
            ["iis", heldAt.newIis()],
            ...accounts.map((account, i) => [String(i), accountText(account, i)] as const),
            ...(accounts.length ? [["new", heldAt.another()] as const] : []),
          ]}
          value={where.account}
          onChange={(account) => onChange({account})}
        />
      </div>
      {where.account === "iis" && (
        <NumberField
          money
          label={arriving.salary()}
          hint={arriving.salaryHint()}
          unit={currencySign("RUB")}
          within={[0, 1e12]}
          value={where.salary}
          onChange={(salary) => onChange({salary})}
        />
      )}
    </div>
  );
}

const idOf = ({instrument: {currency, label}}: Pick<Line, "instrument">) => `${currency} ${label}`;

/** The part of the import dialog that takes a statement: its reading, its funds and the account that holds them. */
export function StatementImport({name, reading, options, isReady, onChange, onClose}: Props) {
  const {layout, origin} = reading;
  const {entries, catalogue} = useCatalogue(hostedCatalogue.value);
  const found = useMemo(() => fundsFound(reading, name, entries), [reading, entries]);
  const [allSaid, setSaid] = useState<ReadonlyMap<string, Said>>(new Map());
  const [given, setGiven] = useState<Partial<Whereabouts>>({});
  const [append, setAppend] = useState(false);
  const [fault, setFault] = useState<Objection>();
  const where = {account: likelyWhereabouts(reading), salary: "", ...given};
  const lines = found.map((one) => lineOf(reading, one, allSaid.get(idOf(one)) ?? {}, where));
  const isAlone = lines.length === 1;
  const planned = lines.find(({key}) => key === "plan" && !isPartInView.value);
  const others = lines.filter(({likely, named}) => !isAlone && !likely && !named);

  const finish = () => {
    const objection = planned ? applyPlan(planned.instrument, append) : takeIn(reading, lines, where);
    setFault(objection);
    if (objection) return;
    onClose();
    if (planned || !isPartInView.peek()) goToPage(planned ? "notebook" : "portfolio");
  };
  const fields = (line: Line) => (
    <InstrumentFields
      key={idOf(line)}
      {...{line, isAlone}}
      currency={currencyFor(reading)}
      origin={origin?.kind === "account" ? statement.exportedFrom({fund: origin.name}) : undefined}
      say={(part) => {
        setSaid((before) => new Map(before).set(idOf(line), {...before.get(idOf(line)), ...part}));
        setFault(undefined);
      }}
    />
  );
  return (
    <>
      <h3>{layout ? findings.layout({broker: local(layout.broker)}) : importing.preview()}</h3>
      <StatementPreview reading={reading} options={options} onChange={onChange}>
        {!planned && <WhereFields where={where} onChange={(part) => setGiven((before) => ({...before, ...part}))} />}
        {lines.filter((line) => !others.includes(line)).map(fields)}
        {others.length > 0 && (
          <Fold
            key={others.length === lines.length}
            open={others.length === lines.length}
            title={arriving.others({count: number(others.length)})}
          >
            <p class="note">{arriving.othersNote()}</p>
            {others.map(fields)}
          </Fold>
        )}
        {planned && <Check label={importing.append()} value={append} onChange={setAppend} />}
      </StatementPreview>
      <div class="actions dialog-foot">
        <button type="button" class="primary" disabled={!isReady || !catalogue} onClick={finish}>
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
