import {funds} from "fundcost";
import {listChanges} from "fundcost/design";
import {expect, test} from "vitest";
import {mutationsOf} from "../../../../test/support/mutations.js";
import {language} from "../../../i18n/language.js";
import {beforeAndAfter, changeName} from "./wording.js";

test.each(["en", "ru"])("a change to any field reads differently before and after, in %s", (chosen) => {
  language.value = chosen;
  const rows = funds.flatMap((fund) =>
    mutationsOf(fund).flatMap(({path, proposal}) =>
      listChanges(fund, proposal, "2024-03-15").map((change) => ({
        place: `${fund.id} ${path.join(".")}`,
        name: changeName(change, fund, proposal),
        sides: beforeAndAfter(change, fund, proposal),
      })),
    ),
  );
  expect(rows.length).toBeGreaterThan(500);
  expect(rows.filter(({name, sides}) => !name || sides[0] === sides[1] || /undefined|NaN/.test(sides))).toEqual([]);
});
