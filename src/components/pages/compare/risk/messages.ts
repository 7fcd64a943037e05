import {messages} from "../../../../i18n/language.js";

export const risk = messages({
  fewerPaths: [
    "This fund needs the slower, exact calculation, so it ran fewer than the {of} asked for.",
    "Для этого фонда нужен более медленный точный расчёт, поэтому их меньше, чем запрошено ({of}).",
  ],
  answer: [
    "In nine cases of ten, **{fund}** turns {paid} into between **{low}** and **{high}**{money}, and the chance of a loss is {loss}.",
    "В девяти случаях из десяти **{fund}** превратит {paid} в сумму от **{low}** до **{high}**{money}, а вероятность убытка — {loss}.",
  ],
  answerPast: [
    "From nine past starts of ten, **{fund}** would have turned {paid} into between **{low}** and **{high}**{money}, and {loss} of the starts end in a loss.",
    "В девяти из десяти прошлых стартов **{fund}** превратил бы {paid} в сумму от **{low}** до **{high}**{money}, а доля убыточных стартов — {loss}.",
  ],
  underOnePercent: ["under 1%", "меньше 1%"],
  stated: [
    "On your plan's own NAV path you receive {back}{money}.",
    "При заданной в плане динамике пая вы получите {back}{money}.",
  ],
  usualVolatility: [
    "The market swings around that path with a volatility of {percent} a year, as {kind} did in the ten years to {to}. This is not a forecast.",
    "Рынок колеблется вокруг неё с волатильностью {percent} в год, как {kind} за десять лет по {to} год. Это не прогноз.",
  ],
  assumedVolatility: [
    "The fund's kind of assets is not known, so a volatility of {percent} a year around that path is assumed. This is not a forecast.",
    "Вид активов фонда неизвестен, поэтому волатильность {percent} в год — допущение. Это не прогноз.",
  ],
  ownVolatility: [
    "The market swings around that path with the volatility that you set, {percent} a year. This is not a forecast.",
    "Рынок колеблется вокруг неё с заданной вами волатильностью, {percent} в год. Это не прогноз.",
  ],
  source: [
    "The volatility is that of {source}, from month-end levels between {from} and {to}.",
    "Источник волатильности: {source}, значения на конец месяца с {from} по {to}",
  ],
  backToUsual: ["Go back to the fund's {percent}", "Вернуть исходные {percent}"],
  onPrices: [
    "The range comes from the published prices of {fund} ({name}). No fee is taken from them again, and the other funds get the market that they imply.",
    "Разброс рассчитан по опубликованным ценам пая фонда {fund} ({name}). Расходы из них повторно не вычитаются, а остальные фонды получают рынок, который следует из этих цен.",
  ],
  onMarket: [
    "The range comes from a market's history ({name}), less each fund's fees.",
    "Разброс рассчитан по истории рынка ({name}) за вычетом расходов каждого фонда.",
  ],
  unnamed: ["a table with no name", "таблица без названия"],
  someRefused: ["Some orders are turned down: {reason}", "Часть заявок отклонена: {reason}"],
  sometimesRefuses: [
    "In {share} of cases the market leaves an order outside the fund's terms",
    "В {share} случаев из-за движения рынка заявка не проходит по условиям фонда",
  ],
  nothing: ["{fund} takes none of these orders.", "{fund} не принимает ни одной из этих заявок."],
  waiting: ["Running the paths…", "Считаем сценарии…"],
  noResult: ["There is no result yet.", "Результата пока нет."],
  sameMarkets: [
    "All funds get the same swings here, though real funds hold different assets and differ in risk.",
    "Колебания рынка здесь одинаковы для всех фондов, хотя на деле активы и риски у них разные.",
  ],
  settings: ["Volatility, history and other settings", "Волатильность, история и другие настройки"],
  allFunds: ["All funds on these markets", "Все фонды в этих сценариях"],
  importHistory: ["Import a history", "Загрузить историю"],
  removeHistory: ["Remove the history ({name})", "Убрать историю ({name})"],
  needsHistory: [
    "This needs a history: a fund's published prices, or an index. Importing one here leaves your plan as it is.",
    "Нужна история: опубликованные цены пая или индекс. Загруженная здесь, она не изменит ваш план.",
  ],
  fundHasLeft: [
    "The imported prices are those of a fund that is no longer in the plan. Add it again, or import another history.",
    "Загружены цены фонда, которого больше нет в плане. Добавьте его снова или загрузите другую историю.",
  ],
  ranAround: ["Paths run: {count}.", "Рассчитано сценариев: {count}."],
  pathCount: ["Paths run: {count}", "Сценариев: {count}"],
  paidIn: ["Paid in", "Вложено"],
  receive: ["What you receive", "Сколько вы получите"],
  model: ["Markets", "Сценарии рынка"],
  volatility: ["Volatility", "Волатильность"],
  blockDays: ["Block, days", "Длина отрезка, дней"],
  rateVolatility: ["USD/RUB volatility", "Волатильность курса"],
  rateHint: ["0 keeps it certain", "0 — курс известен"],
  runningOut: ["Chance of running out", "Вероятность, что деньги кончатся"],
  answerDrawing: [
    "In **{fund}**, the chance that your money runs out before {end} is **{chance}**.",
    "Вероятность, что в фонде **{fund}** деньги кончатся раньше {end}, — **{chance}**.",
  ],
  depositGives: ["The deposit gives back {back}, {basis} like the funds.", "Вклад даёт {back}; как и фонды, {basis}."],
  paths: ["Paths", "Сценариев"],
  seed: ["Seed", "Номер серии"],
  seedHint: ["The same seed, the same paths", "Тот же номер — те же сценарии"],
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
    "Value held plus cash received, ending with what you receive. The inner band holds half of the paths, the outer one nine in ten.",
    "Стоимость паёв плюс полученные деньги; в конце — сумма, которую вы получите. Во внутренней полосе — половина сценариев, во внешней — девять из десяти.",
  ],
  byStart: ["Money back by the day of the start", "Результат по дню старта"],
  costs: ["Total cost", "Издержки"],
  rounded: [
    "Statistics are rounded estimates; open a path for exact figures.",
    "Статистика — округлённые оценки; точные цифры — в отдельном сценарии.",
  ],
  loss: ["Chance of a loss", "Вероятность убытка"],
  trailing: ["Chance of trailing the deposit", "Вероятность отстать от вклада"],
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
  lognormal: ["Random swings around the plan's path", "Случайные колебания вокруг плана"],
  resample: ["Random blocks of a history", "Случайные отрезки истории"],
  past: ["Every past start in a history", "С каждой даты истории"],
});

export const kindsOfAssets = messages({
  "money-market": ["the Russian money market", "российский денежный рынок"],
  bonds: ["Russian government bonds", "российские гособлигации"],
  mixed: ["a mix of Russian shares and bonds", "портфель из российских акций и облигаций"],
  shares: ["Russian shares", "российские акции"],
  metals: ["gold in roubles", "золото в рублях"],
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
