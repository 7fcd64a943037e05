import {useState} from "preact/hooks";
import {account} from "../../../i18n/account.js";
import {common} from "../../../i18n/common.js";
import {date, money, number, today, unitCount} from "../../../i18n/format.js";
import {notebook, repeats, typedColumns} from "../../../i18n/notebook.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {reasons} from "../../../i18n/outcomes.js";
import {optionsOf, Select} from "../../kit/ui/choices.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {Dialog} from "../../kit/ui/layout.js";
import {receiveFile} from "../import/receive.js";
import {deleteRows, putRow} from "./actions.js";
import {BLANK, shownText, withTyped} from "./cells.js";
import type {Measure} from "./columns.js";
import {FundFigures} from "./fund-lists.js";
import {type Computed, dealsOf} from "./lines.js";
import {sheet} from "./messages.js";
import {currentRows, editedText, faultOf, type Row, settled, withCells} from "./rows.js";
import {ALL_FIELDS, isStated, type TypedField} from "./typed-fields.js";

const FIELDS: Readonly<Record<string, readonly TypedField[]>> = {
  buy: ["date", "amount", "statedUnits", "statedPrice", "statedCharge"],
  sell: ["date", "units", "amount", "statedPrice", "statedCash", "statedTax", "statedCharge"],
  payout: ["date", "amount"],
  opening: ["date", "amount", "units"],
};
const FIRST_DEALS = 30;

type Texts = Partial<Record<TypedField, string>>;

interface FormProps {
  at: number;
  row: Row | undefined;
  isAccount: boolean;
  onClose: () => void;
}

function DealForm({at, row, isAccount, onClose}: FormProps) {
  const given = row?.cells ?? {...BLANK, type: "buy", date: today()};
  const [type, setType] = useState(given.type);
  const [texts, setTexts] = useState<Texts>({});
  const [isTried, setTried] = useState(false);
  const ofType = FIELDS[type] ?? ["date", "amount", "units", "until"];
  const every = texts.every ?? given.every;
  const repeating: TypedField[] =
    type !== "buy" && type !== "sell" ? [] : every ? ["every", "until", "rise"] : ["every"];
  const usual = isAccount ? ofType : [...ofType.filter((field) => !isStated(field)), ...repeating];
  const fields = ALL_FIELDS.filter(
    (field) => field !== "type" && (usual.includes(field) || given[field] || texts[field]),
  );
  const typed = fields.reduce(
    (cells, field) => (texts[field] === undefined ? cells : withTyped(cells, field, texts[field])),
    {...given, type},
  );
  const changed = fields.filter((field) => texts[field] !== undefined);
  const made = settled(
    withCells(row, typed, changed),
    currentRows
      .peek()
      .slice(0, at)
      .findLast(({order}) => order),
  );
  const kinds = Object.entries(orderTypes).filter(([kind]) => kind in FIELDS || kind === given.type);
  const submit = (event: Event) => {
    event.preventDefault();
    setTried(true);
    if (!made.order) return;
    putRow(at, made);
    onClose();
  };
  const remove = () => {
    deleteRows([at]);
    onClose();
  };
  return (
    <form onSubmit={submit}>
      <div class="fields">
        <Select
          label={typedColumns.type()}
          options={kinds.map(([kind, name]) => [kind, name()])}
          value={type}
          onChange={setType}
        />
        {fields.map((field) => {
          if (field === "every")
            return (
              <Select<string>
                key={field}
                label={typedColumns.every()}
                options={[["", sheet.once()], ...optionsOf(repeats)]}
                value={every}
                onChange={(next) => setTexts({...texts, every: next, ...(!next && {until: "", rise: ""})})}
              />
            );
          const fault = isTried && faultOf(made, field);
          return (
            <div key={field} class="field">
              <label for={`deal-${field}`}>{field === "units" ? account.units() : typedColumns[field]()}</label>
              <div class="control">
                <input
                  id={`deal-${field}`}
                  inputMode={["date", "units", "until", "course"].includes(field) ? "text" : "decimal"}
                  aria-invalid={!!fault}
                  value={texts[field] ?? editedText(row ?? {cells: given}, field)}
                  onInput={(event) => setTexts({...texts, [field]: event.currentTarget.value})}
                />
              </div>
              {fault && (
                <p class="hint fault" role="alert">
                  {fault}
                </p>
              )}
            </div>
          );
        })}
      </div>
      <div class="actions">
        <button type="submit" class="primary">
          {account.done()}
        </button>
        {row && (
          <button type="button" onClick={remove}>
            {notebook.delete()}
          </button>
        )}
      </div>
    </form>
  );
}

function Entry({computed, at, row}: {computed: Computed; at: number; row: Row}) {
  const [outcome] = computed.outcomes;
  const deals = dealsOf(computed, {at, row}, 0);
  const [deal] = deals;
  const done = deals.length === 1 && deal?.status === "done" ? deal : undefined;
  const warning = !row.order
    ? account.unfinished()
    : deal?.status === "refused"
      ? reasons[deal.reason]()
      : done?.differences?.length
        ? account.differs()
        : "";
  const size =
    done && outcome && Number(done.units)
      ? account.at({units: unitCount(done.units), price: money(done.price, outcome.result.currency)})
      : "";
  return (
    <>
      <strong>{shownText(row.cells, "type")}</strong>
      <strong>{done && outcome ? money(done.cash, outcome.currency) : shownText(row.cells, "amount")}</strong>
      <span class="note">{row.order ? date(row.order.date) : shownText(row.cells, "date")}</span>
      <span class="note">{deals.length > 1 ? notebook.deals({count: number(deals.length)}) : size}</span>
      {warning && <span class="warning">{warning}</span>}
    </>
  );
}

/** An order as it was typed, with no fund's figures. */
function Typed({order, cells}: Row) {
  const text = (field: TypedField) => shownText(cells, field);
  const repeat = cells.every && [text("every"), cells.rise && `+${text("rise")}`].filter(Boolean).join(" ");
  return (
    <>
      <strong>{text("type")}</strong>
      <strong>{text("amount") || text("units")}</strong>
      <span class="note">{[text("date"), text("until")].filter(Boolean).join(" – ")}</span>
      <span class="note">{repeat}</span>
      {!order && <span class="warning">{account.unfinished()}</span>}
    </>
  );
}

/** The rows for a screen too narrow for the sheet, an account's newest first. With a measure, each lists it for every fund. */
export function DealList({computed, measure}: {computed: Computed; measure: Measure | undefined}) {
  const [edited, setEdited] = useState<number>();
  const [shown, setShown] = useState(FIRST_DEALS);
  const {rows} = computed;
  const newestFirst = [...rows.entries()].sort(([i, a], [j, b]) => b.cells.date.localeCompare(a.cells.date) || j - i);
  const isAccount = computed.account !== undefined;
  const close = () => setEdited(undefined);
  return (
    <div class="deal-list">
      <div class="actions">
        <button type="button" onClick={() => setEdited(rows.length)}>
          {isAccount ? account.addDeal() : notebook.add()}
        </button>
        <FileButton text={notebook.import()} onFile={receiveFile} />
      </div>
      <ul aria-label={isAccount ? account.deals() : notebook.sheet()}>
        {(isAccount ? newestFirst : [...rows.entries()]).slice(0, shown).map(([at, row]) => (
          <li key={at}>
            <button type="button" aria-haspopup="dialog" onClick={() => setEdited(at)}>
              {measure ? <Typed {...row} /> : <Entry computed={computed} at={at} row={row} />}
            </button>
            {measure && row.order && <FundFigures computed={computed} line={{at, row}} measure={measure} />}
          </li>
        ))}
      </ul>
      {rows.length > shown && (
        <button type="button" onClick={() => setShown(shown * 4)}>
          {common.showMore()}
        </button>
      )}
      {edited !== undefined && (
        <Dialog title={isAccount ? account.deal() : typedColumns.type()} onClose={close}>
          <DealForm at={edited} row={rows[edited]} isAccount={isAccount} onClose={close} />
        </Dialog>
      )}
    </div>
  );
}
