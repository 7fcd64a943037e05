import {type Fund, getFund, type Holding} from "fundcost";
import {pages} from "../../../i18n/common.js";
import {termNames, terms} from "../../../i18n/terms.js";
import {pageUrl} from "../../document/address.js";
import {columnsOf} from "../../kit/columns.js";
import {Rulebook} from "../../kit/explain/rulebook.js";
import {FundName} from "../../kit/ui/layout.js";
import {Table} from "../../kit/ui/table.js";
import {TERM_CELLS} from "./cells.js";

type TermName = keyof typeof termNames;

export function TermsTable({
  of,
  rows = Object.keys(termNames) as TermName[],
  channels,
}: {
  of: readonly Holding["fund"][];
  rows?: readonly TermName[];
  /** Shows only these channels. */
  channels?: readonly string[] | undefined;
}) {
  const shown = (fund: Fund) =>
    channels ? {...fund, channels: fund.channels.filter(({id}) => channels.includes(id))} : fund;
  const columns = columnsOf(of.map((fund) => ({fund, channel: ""})));
  return (
    <>
      <Table
        class={of.length > 3 ? "terms many" : "terms"}
        label={pages.funds()}
        words="all"
        head={[
          terms.term(),
          ...columns.map((column) =>
            column.own ? (
              <FundName of={column} />
            ) : (
              <a href={pageUrl(`funds/${column.fund.id}`)}>
                <FundName of={column} />
              </a>
            ),
          ),
        ]}
        rows={rows.map((row) => [
          termNames[row](),
          ...of.map((fund) => (
            <Rulebook fund={getFund(fund)}>{TERM_CELLS[row](shown(getFund(fund)), typeof fund === "string")}</Rulebook>
          )),
        ])}
      />
      {rows.includes("buy") && <p class="note">{terms.key()}</p>}
    </>
  );
}
