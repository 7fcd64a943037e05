import {Fold, Section} from "../../../kit/ui/layout.js";
import {forming, mishaps} from "../messages/fund-events.js";
import type {InsideProps} from "../props.js";
import {Amendment, FeeDates, Grounds} from "./dates.js";
import {Formation} from "./formation.js";
import {AllLeave, Expenses, ShortCash, WrongPrice} from "./sums.js";
import {WindingUp} from "./winding-up.js";

const FOLDED = [
  ["grounds", Grounds],
  ["allLeave", AllLeave],
  ["shortCash", ShortCash],
  ["wrongPrice", WrongPrice],
  ["expenses", Expenses],
  ["feeDates", FeeDates],
  ["amendment", Amendment],
] as const;

export default function View({column: {fund}}: InsideProps) {
  return (
    <>
      <WindingUp fund={fund} />
      <Section title={forming.title()} note={forming.example()} id="formation">
        <Formation fund={fund} />
      </Section>
      <Section title={mishaps.more()}>
        {FOLDED.map(([name, Calculator]) => (
          <Fold key={name} id={name} title={mishaps[name]()}>
            <Calculator fund={fund} />
          </Fold>
        ))}
      </Section>
    </>
  );
}
