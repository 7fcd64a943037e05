import type {Fund} from "fundcost";
import {type ComponentChildren, createContext} from "preact";

export const CitedFund = createContext<Fund | undefined>(undefined);

/** Says whose rules the clauses within it refer to. */
export const Rulebook = ({fund, children}: {fund: Fund; children: ComponentChildren}) => (
  <CitedFund.Provider value={fund}>{children}</CitedFund.Provider>
);
