import {type Fund, funds, type Step} from "fundcost";
import {useContext} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {local} from "../../../i18n/language.js";
import {CitedFund} from "./rulebook.js";

type Source = Pick<Step, "clause" | "reading">;

/** Opens our paraphrase, where the fund or its original is built in. The frame answers the click, as built pages have no handlers. */
export function Clause({of: {clause}, fund}: {of: Source; fund?: Fund | undefined}) {
  const around = useContext(CitedFund);
  if (!clause) return null;
  const cited = fund ?? around;
  const rulebook = funds.find(({id}) => id === (cited?.basedOn ?? cited?.id));
  const label = common.clause({clause});
  if (!rulebook) return <span class="clause">{label}</span>;
  return (
    <button
      type="button"
      class="clause"
      aria-haspopup="dialog"
      data-rulebook={rulebook.id}
      data-clause={clause}
      data-copy={cited?.basedOn}
    >
      {label}
    </button>
  );
}

/** A citation in brackets, in either language: "(§20.2, 28)" or "(п. 49(9))". */
const CITATION = /\((?:§|п\.\s)((?:[^()]|\([^()]*\))+)\)/;

/** A sentence, with the clauses that it cites made selectable. A chip takes the place of the brackets. */
export const Citing = ({text, fund}: {text: string; fund?: Fund | undefined}) => (
  <>{text.split(CITATION).map((part, i) => (i % 2 ? <Clause key={part} of={{clause: part}} fund={fund} /> : part))}</>
);

export function Assumption({children}: {children: string}) {
  return (
    <span class="assumption">
      <b>{common.assumption()}.</b> {children}
    </span>
  );
}

/** A term's clause, and our reading of it where the text leaves room. */
export function Cited({of, fund}: {of: Source; fund?: Fund | undefined}) {
  return (
    <>
      {" "}
      <Clause of={of} fund={fund} />
      {of.reading && <Assumption>{local(of.reading)}</Assumption>}
    </>
  );
}

/** What a rate that goes by the fund's size rests on. */
