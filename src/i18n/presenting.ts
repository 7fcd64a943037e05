import {messages} from "./language.js";

export const presenting = messages({
  leave: ["Leave the presentation", "Выйти из презентации"],
  back: ["Back", "Назад"],
  forward: ["Next step", "Дальше"],
  keys: ["→ and ← step, Tab reaches the controls, Esc leaves", "→ и ← — шаги, Tab — к регуляторам, Esc — выход"],
  progress: ["Step {step} of {all}", "Шаг {step} из {all}"],
});
