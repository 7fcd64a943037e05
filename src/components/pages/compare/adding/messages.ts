import {messages} from "../../../../i18n/language.js";

export const finding = messages({
  inPlan: ["Already in the table", "Уже в таблице"],
});

/** Where today's funds of each kind of assets start from. */
export const costFrom = messages({
  shares: ["Share funds on sale today cost from {cost}", "Фонды акций в продаже сегодня: издержки от {cost}"],
  bonds: ["Bond funds on sale today cost from {cost}", "Фонды облигаций в продаже сегодня: издержки от {cost}"],
  "money-market": [
    "Money-market funds on sale today cost from {cost}",
    "Фонды денежного рынка в продаже сегодня: издержки от {cost}",
  ],
  mixed: ["Mixed funds on sale today cost from {cost}", "Смешанные фонды в продаже сегодня: издержки от {cost}"],
  metals: [
    "Precious-metal funds on sale today cost from {cost}",
    "Фонды драгметаллов в продаже сегодня: издержки от {cost}",
  ],
});
