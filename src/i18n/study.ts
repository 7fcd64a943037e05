import {plural} from "./format.js";
import {messages} from "./language.js";

/** In Russian this is the genitive, as after «для». A modelled count may be fractional; any client at all counts as one. */
export const forClients = (clients: string): string =>
  plural(Math.max(1, Math.round(Number(clients))), {
    en: {one: "client", other: "clients"},
    ru: {one: "клиента", other: "клиентов"},
  });

export const news = messages({
  unchanged: [
    "As it stands, **{fund}** earns its manager **{after}** over {years}.",
    "Сейчас фонд **«{fund}»** приносит управляющей компании **{after}** за {years}.",
  ],
  shutsOut: ["“{name}” **shuts out {clients}**.", "«{name}» **закрывает фонд для {clients}**."],
  illegal: ["“{name}” **is above a legal cap**.", "«{name}» **превышает установленный законом предел**."],
  loss: ["“{name}” **does not cover the fixed cost**: {net}.", "«{name}» **не покрывает постоянных расходов**: {net}."],
  dearer: ["“{name}” is **dearer for {clients}**.", "«{name}» **дороже для {clients}**."],
  earnsLess: ["“{name}” **loses revenue**: {change}.", "«{name}» **снижает выручку**: {change}."],
  earns: [
    "“{name}” earns the manager **{after}** over {years} instead of {before} (**{change}**).",
    "«{name}» принесёт управляющей компании **{after}** за {years} вместо {before} (**{change}**).",
  ],
  itEarns: [
    "It earns the manager **{after}** over {years} instead of {before} (**{change}**).",
    "Управляющая компания получит **{after}** за {years} вместо {before} (**{change}**).",
  ],
  earnsMost: [
    "Of the variants, “{name}” earns most: **{after}** over {years}, against the baseline's {before} (**{change}**).",
    "Из вариантов больше всего приносит «{name}»: **{after}** за {years} против {before} у базы (**{change}**).",
  ],
  cheaper: ["It is cheaper for {clients}.", "Для {clients} станет дешевле."],
  letsIn: ["It opens the fund to {clients}.", "Фонд откроется для {clients}."],
  refused: [
    "The orders of {clients} are refused, wholly or in part, both before and after.",
    "Заявки {clients} полностью или частично не принимаются ни до, ни после.",
  ],
});

export const studyText = messages({
  baselineNamed: ["Baseline: {fund}", "База: {fund}"],
  revenueByYear: ["The manager's revenue by year", "Выручка УК по годам"],
  assetsByYear: ["Assets at each year's end", "СЧА на конец каждого года"],
  studyYear: ["Year of the study", "Год расчёта"],
});
