import {type Asked, type Move, rowAt, tryMoves} from "fundcost/mine";
import {parsePlainNotebook} from "fundcost/notebook";
import {list} from "../../../i18n/format.js";
import {keep} from "../../../i18n/keep.js";
import {attempt} from "../../document/attempt.js";
import {openAnother} from "../../document/documents.js";
import {withMine} from "../../document/mine.js";
import {notice} from "../../document/notices.js";
import {renamed} from "../../document/title.js";
import {choices} from "./messages/advice.js";
import {nameOf} from "./state.js";

/** Opens a copy of the document with the moves' sales and purchases entered. */
export function openTrial(asked: Asked, moves: readonly Move[]): void {
  const name = choices.trial({funds: list(moves.map((move) => nameOf(rowAt(asked.mine, move))))});
  const {value, problems} = attempt(() => parsePlainNotebook(withMine(tryMoves(asked, moves))));
  if (value) openAnother(renamed(value, name));
  else notice.value = {text: keep.notOpened, problems};
}
