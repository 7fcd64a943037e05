import {messages} from "../../../i18n/language.js";

export const words = messages({
  invite: ["Start with one fund that you hold.", "Начните с одного фонда, который у вас есть."],
  inviteNote: [
    "You will see what it costs a year, and whether a cheaper fund of the same kind is worth the move. What you enter stays in this browser.",
    "Вы увидите, сколько он стоит в год и окупится ли переход в более дешёвый фонд того же вида. Всё введённое остаётся в этом браузере.",
  ],
});
