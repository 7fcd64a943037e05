import type {Fund} from "fundcost";
import {type FormField, type Forms, inWords, type Paper, type PaperFigure, type Statement} from "fundcost/inside";
import {useLayoutEffect, useRef} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {date, money, number} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import {declarations, forms, formTitles, formWords} from "../messages/forms.js";
import {insideTabs} from "../messages/inside.js";
import {detailOf, type Filling, labelOf} from "./details.js";
import {Tables} from "./tables.js";

interface Props {
  fund: Fund;
  rulebook: Forms;
  paper: Paper | Statement;
  fields: readonly FormField[];
  filling: Filling;
}

export function figureText({value, of}: PaperFigure): string {
  if (of === "date") return date(value);
  if (of === "units") return number(value);
  if (of === "word") return Object.entries(formWords).find(([word]) => word === value)?.[1]() ?? value;
  return money(value, of, Math.max(2, value.split(".")[1]?.length ?? 0));
}

function factText({fund, rulebook}: Props, name: Extract<FormField, {is: "fact"}>["name"]): string {
  if (name === "currency") return formWords[fund.currency]();
  if (name !== "registration") return local(rulebook[name]);
  const entry = rulebook.registration;
  return entry ? forms.registered({by: local(entry.by), number: entry.number, date: date(entry.date)}) : "";
}

function Entry({field, ...props}: Props & {field: FormField}) {
  if (field.is === "fact") return <dd>{factText(props, field.name)}</dd>;
  if (field.is !== "figure")
    return <dd class="written">{field.is === "detail" && detailOf(props.filling, field.name)}</dd>;
  const figure = props.paper.figures[field.name];
  if (!figure) return <dd />;
  const {value, of} = figure;
  return (
    <dd>
      <b>{figureText(figure)}</b>
      {field.inWords && of !== "date" && of !== "word" && ` (${local(inWords(value, of))})`}
    </dd>
  );
}

function notesOn({fund, paper, filling: {form}}: Props): string[] {
  const due = paper.issueBy && {date: date(paper.issueBy)};
  const valuation = "operations" in paper ? paper.valuation : undefined;
  const places = [
    form.clause && common.clause({clause: form.clause}),
    form.appendix && forms.appendix({appendix: form.appendix}),
  ];
  return [
    paper.converted && forms.converted(),
    paper.kind === "certificate" && due && forms.certificateNote(due),
    paper.kind === "profit" && forms.profitNote(),
    paper.kind === "statement" && due && forms.statementNote(due),
    paper.kind === "statement" && forms.unvalued({tab: insideTabs.books()}),
    valuation && forms.valued({price: figureText({value: valuation.unitPrice, of: fund.currency})}),
    forms.source({edition: fund.edition ?? "", places: places.filter(Boolean).join("; ")}),
  ].flatMap((note) => note || []);
}

/** Marks all that the paper lies in, so that printing can hide everything else. Firefox 115 has no `:has` to do it. */
function usePrintedAlone() {
  const paper = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const holders: HTMLElement[] = [];
    for (let outer = paper.current?.parentElement; outer; outer = outer.parentElement) holders.push(outer);
    for (const holder of holders) holder.toggleAttribute("data-holds-paper", true);
    return () => {
      for (const holder of holders) holder.removeAttribute("data-holds-paper");
    };
  }, []);
  return paper;
}

/** One document, the same on the screen and on paper. */
export function Sheet(props: Props) {
  const {fund, paper, fields, filling} = props;
  const {says} = filling.form;
  const article = usePrintedAlone();
  const showsPrices = fields.some(({is, name}) => is === "figure" && name !== "accepted" && name !== "amount");
  return (
    <article ref={article} class="paper" data-kind={paper.kind}>
      <header>
        <h2>{formTitles[paper.kind]()}</h2>
        <p class="specimen">{forms.specimen()}</p>
      </header>
      {paper.kind === "certificate" && <p>{forms.asOf({date: date(paper.date)})}</p>}
      <dl>
        {fields
          .filter(({is}) => is !== "signature")
          .map((field) => (
            <div key={field.name}>
              <dt>{labelOf(filling, field)}</dt>
              <Entry {...props} field={field} />
            </div>
          ))}
      </dl>
      <Tables paper={paper} currency={fund.currency} />
      {says.length > 0 && <p>{says.map((what) => declarations[what]()).join(" ")}</p>}
      <div class="signatures">
        {fields.map((field) => field.is === "signature" && <p key={field.name}>{labelOf(filling, field)}</p>)}
      </div>
      <footer>
        {showsPrices && <b>{forms[paper.prices]()} </b>}
        {notesOn(props).join(" ")}
      </footer>
    </article>
  );
}
