import {messages} from "../../../../i18n/language.js";

export const risk = messages({
  fewerPaths: [
    "This plan needs the slower, exact calculation, so it ran fewer than the {of} asked for.",
    "Для этого плана нужен более медленный точный расчёт, поэтому их меньше, чем запрошено ({of}).",
  ],
  answer: [
    "In nine cases of ten, **{fund}** turns {paid} into between **{low}** and **{high}**. The chance of a loss is {loss}.",
    "В девяти случаях из десяти **{fund}** превратит {paid} в сумму от **{low}** до **{high}**. Вероятность убытка — {loss}.",
  ],
  partOnly: [
    "On {share} of the paths it refuses some of your orders.",
    "В {share} сценариев фонд отклоняет часть ваших заявок.",
  ],
  nothing: ["{fund} takes none of these orders.", "{fund} не принимает ни одной из этих заявок."],
  waiting: ["Running the paths…", "Считаем сценарии…"],
  noResult: ["There is no result yet.", "Результата пока нет."],
  note: [
    "These markets are modelled, and all funds get the same ones: real funds hold different assets and differ in risk. This is not a forecast or advice.",
    "Сценарии смоделированы и одинаковы для всех фондов: на деле активы и риски у фондов разные. Это не прогноз и не рекомендация.",
  ],
  ownSetAside: [
    "The funds' own prices and markets are set aside here.",
    "Собственные цены и рынки фондов здесь не используются.",
  ],
  model: ["Markets", "Сценарии рынка"],
  median: ["Typical return", "Типичная доходность"],
  volatility: ["Volatility", "Волатильность"],
  volatilityHint: ["Bonds about 5, shares 20–30", "Облигации около 5, акции 20–30"],
  blockDays: ["Block, days", "Длина отрезка, дней"],
  rateVolatility: ["USD/RUB volatility", "Волатильность курса"],
  rateHint: ["0 keeps it certain", "0 — курс известен"],
  runningOut: ["Chance of running out", "Вероятность, что деньги кончатся"],
  answerDrawing: [
    "In **{fund}**, the chance that your money runs out before {end} is **{chance}**.",
    "Вероятность, что в фонде **{fund}** деньги кончатся раньше {end}, — **{chance}**.",
  ],
  depositGives: ["The deposit gives back {back}, {basis} like the funds.", "Вклад даёт {back}; как и фонды, {basis}."],
  draws: ["Number of paths and seed", "Число сценариев и номер серии"],
  paths: ["Paths", "Сценариев"],
  seed: ["Seed", "Номер серии"],
  seedHint: ["The same seed, the same paths", "Тот же номер — те же сценарии"],
  needsHistory: [
    "This needs a market's history. Import one, and say that it is a market before fees.",
    "Нужна история рынка. Загрузите её и укажите, что это рынок до расходов.",
  ],
  ran: [
    "Paths run: {count}. The market's return is that of the median path.",
    "Рассчитано сценариев: {count}. Заданная доходность рынка получается в медианном сценарии.",
  ],
  ranBlocks: [
    "Paths run: {count}, each made of random blocks of the history.",
    "Рассчитано сценариев: {count}; каждый собран из случайных отрезков истории.",
  ],
  ranPast: [
    "Past starts run: {count}. Each replays the history over your plan's own dates, rules and tax. They overlap, so they are not independent.",
    "Рассчитано стартов: {count}. Каждый повторяет историю на датах, правилах и налогах вашего плана. Периоды пересекаются, поэтому они не независимы.",
  ],
  fan: ["The range of outcomes", "Разброс результатов"],
  fanNote: [
    "Value held plus cash received. The inner band holds half of the paths, the outer one nine in ten.",
    "Стоимость паёв плюс полученные деньги. Во внутренней полосе — половина сценариев, во внешней — девять из десяти.",
  ],
  byStart: ["Money back by the day of the start", "Результат по дню старта"],
  outcomes: ["Money back and chances", "Результат и вероятности"],
  costs: ["Total cost", "Издержки"],
  rounded: [
    "Statistics are rounded estimates; open a path for exact figures.",
    "Статистика — округлённые оценки; точные цифры — в отдельном сценарии.",
  ],
  loss: ["Chance of a loss", "Вероятность убытка"],
  trailing: ["Chance of trailing the deposit", "Вероятность отстать от вклада"],
  refusing: ["(refuses an order on {share} of paths)", "(отклоняет заявку в {share} сценариев)"],
  onePath: ["Look at one path", "Один сценарий подробно"],
  pathNumber: ["Path number", "Номер сценария"],
  pathResult: [
    "On this path {fund} returns {back}, at a cost of {cost}.",
    "В этом сценарии {fund} принесёт {back}; издержки — {cost}.",
  ],
  startedOn: ["It starts from the history's {date}.", "Рынок в нём повторяет историю с {date}."],
  open: ["Open it in the notebook", "Открыть в блокноте"],
});

export const models = messages({
  lognormal: ["Random, from a return and a volatility", "Случайные: доходность и волатильность"],
  resample: ["Random blocks of a history", "Случайные отрезки истории"],
  past: ["Every past start in a history", "С каждой даты истории"],
});

export const percentiles = messages({
  p5: ["5th percentile", "5-й процентиль"],
  p25: ["25th", "25-й"],
  p50: ["Median", "Медиана"],
  p75: ["75th", "75-й"],
  p95: ["95th percentile", "95-й процентиль"],
});
export const picks = messages({
  p5: ["A bad one", "Плохой"],
  p50: ["A typical one", "Типичный"],
  p95: ["A good one", "Хороший"],
});
