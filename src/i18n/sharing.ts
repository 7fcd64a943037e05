import {messages} from "./language.js";

/** The dialogs for sharing and for documents. They load on demand, and so do their words. */
export const sharing = messages({
  linkToPage: ["A link to this page", "Ссылка на эту страницу"],
  carries: [
    "Nothing is uploaded. The link itself carries this, and nothing else:",
    "Данные никуда не загружаются. В самой ссылке записано только это:",
  ],
  carriesNothing: ["The link carries nothing of yours.", "Ваших данных в ссылке нет."],
  lacksShowcase: [
    "Your copy of the Bank of Russia's showcase is not in the link or the document's file. The funds in your plan keep their terms, but the receiver may see other funds and places in the catalogue. Send the showcase file too.",
    "Ваш файл витрины Банка России не попадёт ни в ссылку, ни в файл документа. Условия фондов из вашего плана сохранятся, но список фондов и их места в каталоге у получателя могут быть другими. Отправьте ему и файл витрины.",
  ],
  forReading: ["Open for reading, with only the sliders live", "Открывать для чтения: работают только ползунки"],
  leaveSolutionsOut: [
    "Leave the solutions out: answers are checked, but not shown",
    "Не отправлять решения: ответы проверяются, но не показываются",
  ],
  leaveOwnOut: ["Leave my own funds out", "Не отправлять мои фонды"],
  long: [
    "This link has {length} characters, and messengers cut those over {most}. A file with the same contents is safer.",
    "Длина ссылки в знаках — {length}, а мессенджеры обрезают всё, что длиннее {most}. Надёжнее отправить то же самое файлом.",
  ],
  tooLong: [
    "This is too much for a link. Send it as a file instead.",
    "Для ссылки здесь слишком много данных. Отправьте их файлом.",
  ],
  asFile: ["Download as a file", "Скачать файлом"],
  files: ["Files", "Файлы"],
  withMine: [
    "The document's file also holds My portfolio, with its sums.",
    "В файл документа входит и «Мой портфель» со всеми суммами.",
  ],
  wholeNote: [
    "The document's file holds all of it, from every page: orders, prices, your own funds and the designer's study.",
    "В файл документа попадает всё со всех страниц: заявки, цены, ваши фонды и расчёт из конструктора.",
  ],
  openFile: ["Open a file", "Открыть файл"],
  csv: ["Export CSV", "Выгрузить CSV"],
  xlsx: ["Export XLSX", "Выгрузить XLSX"],
  tooManyDeals: [
    "A spreadsheet takes up to 100,000 deals from here. Remove some funds to export the rest.",
    "В таблицу можно выгрузить не больше 100 000 сделок. Уберите часть фондов, чтобы выгрузить остальные.",
  ],
  listNote: [
    "Each is saved as you work, but only in this browser, which may erase them: Safari does after seven days without a visit. Keep a backup.",
    "Документы сохраняются сами, но только в этом браузере, а он может их стереть: Safari делает это, если не заходить на сайт семь дней. Скачайте резервную копию.",
  ],
  blank: ["New document", "Новый документ"],
  backUp: ["Back up all", "Скачать резервную копию"],
  isOpen: ["Open now", "Открыт сейчас"],
  name: ["Name", "Название"],
  rename: ["Rename", "Переименовать"],
  save: ["Save", "Сохранить"],
  openSaved: ["Open", "Открыть"],
  duplicate: ["Copy", "Копировать"],
  delete: ["Delete", "Удалить"],
  deleted: ["“{name}” is deleted.", "Документ «{name}» удалён."],
  unreadableName: ["A document that cannot be opened", "Документ, который не открывается"],
});
