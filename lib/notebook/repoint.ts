import {functionNamed, isResultFunction} from "./formula/signatures.js";
import {tokensOf} from "./formula/tokens.js";
import {reword, type Written} from "./reword.js";

/** Excel's mark of a reference to what is gone. No holding has this name, so it is a fault. */
const GONE = '"#REF!"';

function repointIn(stored: string, places: readonly number[]): string {
  const tokens = tokensOf(stored);
  const solid = tokens.filter(({kind}) => kind !== "space");
  const changed = new Map(
    solid.flatMap((token, i) => {
      const call = solid[i - 2];
      const isResult = call?.kind === "call" && isResultFunction(functionNamed(call.text) ?? "");
      if (!isResult || solid[i + 1]?.text !== ")") return [];
      const place = places[Number(token.text.replaceAll('"', "")) - 1];
      return place === undefined ? [] : [[token, place < 0 ? GONE : String(place + 1)] as const];
    }),
  );
  return tokens.map((token) => changed.get(token) ?? token.text).join("");
}

/** Mends the holdings' numbers in calls such as `back(2)`. `places` has each old holding's new place, or -1 if it is gone. */
export const repointHoldings = <T extends Written>(notebook: T, places: readonly number[]): T =>
  places.every((place, i) => place === i) ? notebook : reword(notebook, (stored) => repointIn(stored, places));
