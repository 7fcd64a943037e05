import type {BrokerLayout} from "./layout.js";

const SBER = {en: "Sber", ru: "Сбер"};

const sberHtml: BrokerLayout = {
  id: "sber-html",
  broker: SBER,
  signature: /^торговаяплощадка\|началопериода\|конецпериода\|изменениезапериод$/,
  otherDeals: /^валютныйинструмент|репо|йчасти|контракт/,
  tables: [
    {
      role: "deals",
      columns: {
        date: /^датазаключения$/,
        name: /^наименованиецб$/,
        code: /^кодцб$/,
        currency: /^валюта$/,
        side: /^вид$/,
        units: /^количествошт$/,
        price: /^цена$/,
        amount: /^сумма$/,
        fee: /^комиссияброкера/,
        secondFee: /^комиссиябиржи/,
      },
      optional: {time: /^времязаключения$/, accrued: /^нкд$/, number: /^номерсделки$/, status: /^статуссделки$/},
      words: {
        // З: concluded in the period. Д: made by the clearing house. И, ИЦБ: delivered. О, ИДС, П: not delivered yet.
        status: [
          [/^(з?д?(и|ицб))?$/, "settled"],
          [/^з?д?(о|идс|п)?$/, "unsettled"],
          [/^з?д?и1$/, "repo"],
        ],
      },
    },
    {
      role: "balances",
      columns: {
        name: /^наименование$/,
        isin: /^isinценнойбумаги$/,
        opening: /^количествошт$/,
        closing: {heading: /^количествошт$/, after: "opening"},
        currency: /^валютарыночнойцены$/,
      },
      optional: {nominal: {heading: /^номинал$/, after: "closing"}},
    },
    {
      role: "securities",
      columns: {name: /^наименование$/, code: /^код$/, isin: /^isinценнойбумаги$/, kind: /^видкатегориятип/},
    },
  ],
};

const sberXlsx: BrokerLayout = {
  id: "sber-xlsx",
  broker: SBER,
  tables: [
    {
      role: "deals",
      columns: {
        number: /^номерсделки$/,
        date: /^датазаключения$/,
        code: /^кодфинансовогоинструмента$/,
        side: /^операция$/,
        units: /^количество$/,
        price: /^цена$/,
        amount: /^объемсделки$/,
        currency: /^валюта$/,
        fee: /^комиссиябанка$/,
        secondFee: /^комиссияторговойсистемы$/,
      },
      optional: {
        kind: /^типфинансовогоинструмента$/,
        market: /^типрынка$/,
        accrued: /^нкд$/,
        net: /^суммазачислениясписания$/,
        status: /^типсделки$/,
      },
      words: {
        status: [[/^(обычная)?$/], [/репо/, "repo"]],
        market: [[/^(фондовый|внебиржевой|$)/], [/^(валютный|срочный)/, "other"]],
      },
    },
  ],
};

/** The older layout has tickers where the newer has ISINs. The exchange's fees are part of the broker's commission. */
const tBank: BrokerLayout = {
  id: "t-bank",
  broker: {en: "T-Bank", ru: "Т-Банк"},
  sectionTitle: /^\d\.(\d+\.?)? /,
  sections: [
    [/совершенных и исполненных сделках/, "settled"],
    [/о неисполненных сделках/, "unsettled"],
    [/прекращены не в результате исполнения/, "cancelled"],
  ],
  otherDeals: /датаизмененийусловий/,
  tables: [
    {
      role: "deals",
      columns: {
        number: /^номерсделки$/,
        date: /^датазаключения$/,
        side: /^видсделки$/,
        name: /^(сокращенное)?наименование(актива)?$/,
        code: /^кодактива$/,
        price: /^ценазаединицу$/,
        units: /^количество$/,
        amount: /^суммабезнкд$/,
        currency: /^валютарасчетов$/,
        fee: /^комиссияброкера$/,
      },
      optional: {
        time: /^время$/,
        status: /^признакисполнения$/,
        priceCurrency: /^валютацены$/,
        accrued: /^нкд$/,
        fullAmount: /^суммасделки$/,
        feeCurrency: /^валютакомиссии$/,
        duty: /^гербовыйсбор$/,
        repoRate: /^ставкарепо$/,
      },
      // А: the order came from following a strategy.
      words: {status: [[/^а?$/]], duty: [[/^0*$/]]},
    },
    {
      role: "balances",
      isCommon: true,
      columns: {
        name: /наименование(актива)?$/,
        code: /^кодактива$/,
        opening: /^входящийостаток$/,
        closing: /^исходящийостаток$/,
      },
    },
    {
      role: "securities",
      isCommon: true,
      columns: {name: /наименование(актива)?$/, code: /^кодактива$/, kind: /^тип$/},
      optional: {isin: /^isin$/, nominal: /^номинал$/},
    },
    {
      role: "securities",
      isCommon: true,
      kind: "контракт",
      columns: {name: /^наименованиеконтракта$/, code: /^кодконтракта$/},
    },
  ],
};

const VTB_SECURITY = /^наименованиеценнойбумаги№госрегистрацииisin$/;

const vtb: BrokerLayout = {
  id: "vtb",
  broker: {en: "VTB", ru: "ВТБ"},
  sectionTitle: /^(\S+ ){0,4}(сделк|движение|отчет об|позиции|обязательства и)/i,
  sections: [
    [/репо|займ/, "repo"],
    [/^(заключенные|завершенные) в отчетном периоде сделки с ценными бумагами/, "settled"],
    [/^незавершенные .*сделки с ценными бумагами/, "unsettled"],
  ],
  otherDeals: /^финансовыйинструмент\||^фьючерсныйконтракт|репо/,
  tables: [
    {
      role: "deals",
      columns: {
        described: VTB_SECURITY,
        date: /^датаивремязаключениясделки$/,
        side: /^видсделки$/,
        units: /^количество/,
        price: /^цена/,
        currency: /^валютарасчетов$/,
        fullAmount: /^суммасделкиввалютерасчетов/,
        fee: /^комиссиябанказазаключениесделки/,
        secondFee: /^комиссиябанказарасчетпосделке/,
      },
      optional: {priceCurrency: /^валютацены/, accrued: /^нкдпосделке/, number: /^№сделки$/},
    },
    {
      role: "balances",
      columns: {described: VTB_SECURITY, opening: /^входящийостаток/, closing: /^исходящийостаток/},
      optional: {nominal: /^номинал$/},
    },
  ],
};

const alfa: BrokerLayout = {
  id: "alfa",
  broker: {en: "Alfa", ru: "Альфа"},
  sectionTitle: /^\S+ сделки$/i,
  sections: [
    [/^завершенные сделки/, "settled"],
    [/^незавершенные сделки/, "unsettled"],
  ],
  tables: [
    {
      role: "deals",
      columns: {
        number: /^№сделки$/,
        date: /^датазаключен/,
        isin: /^isinрегкод$/,
        name: /^актив$/,
        units: /^купленопродано/,
        price: /^цена$/,
        fullAmount: /^суммасделки$/,
        currency: /^вал(юта)?(расчетов)?$/,
      },
      optional: {
        market: /^местозаключения/,
        accrued: /^втчнкд$/,
        fee: /^комиссиябанка/,
        feeCurrency: /^вал(юта)?комиссии/,
        repoRate: /^ставкарепо$/,
        comment: /^коммент/,
      },
      // ВР and СР are the exchange's markets of currencies and of derivatives.
      words: {market: [[/^(мб)?(вр|ср)$/, "other"], [/^/]]},
    },
    {
      role: "balances",
      columns: {
        kind: /^инструмент$/,
        name: /^актив$/,
        opening: /^колвошт$/,
        closing: {heading: /^колвошт$/, after: "opening"},
      },
    },
  ],
};

/** Its commissions are sums for a day, which belong to no one deal. */
const bcs: BrokerLayout = {
  id: "bcs",
  broker: {en: "BCS", ru: "БКС"},
  sectionTitle: /^\d\.(\d+\.)* /,
  sections: [
    [/репо|займ|заем|овернайт/, "repo"],
    [/^[\d ]+сделки$/, "settled"],
    [/^[\d ]+незавершенные сделки$/, "unsettled"],
  ],
  otherDeals: /курссделки|репо|контракт/,
  instrumentLine: /^(isin|номер рег\.?):$/i,
  balancesCountUnsettled: true,
  tables: [
    {
      role: "deals",
      columns: {
        date: [/^датасоверш$/, /^дата$/],
        number: /^номер$/,
        units: /^купленошт$/,
        price: {heading: /^цена/, after: "units"},
        amount: {heading: /^сумма/, after: "units"},
        soldUnits: /^проданошт$/,
        soldPrice: {heading: /^цена/, after: "soldUnits"},
        soldAmount: {heading: /^сумма/, after: "soldUnits"},
        market: /^местосделки$/,
      },
      optional: {
        time: [/^времясоверш$/, /^время$/],
        accrued: /^нкд(покупки)?$/,
        soldAccrued: {heading: /^нкд/, after: "soldUnits"},
        priceCurrency: /^валюта(цены)?$/,
        currency: /^валютаплатежа$/,
        comment: /^типсделки$/,
      },
    },
    {
      role: "balances",
      columns: {
        code: /^видактива$/,
        isin: /^номергосрегистрациицбisin$/,
        opening: /^колвоц/,
        closing: {heading: /^колвоц/, after: "opening"},
      },
      optional: {kind: /^тип(цб|актива)/},
    },
  ],
};

export const LAYOUTS: readonly BrokerLayout[] = [sberHtml, sberXlsx, tBank, vtb, alfa, bcs];
