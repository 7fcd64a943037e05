import {useEffect} from "preact/hooks";
import {catalogue} from "../../../i18n/catalogue.js";
import {date, number} from "../../../i18n/format.js";
import {keep} from "../../../i18n/keep.js";
import {keepShowcase} from "../../document/showcase.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {Problems} from "../../kit/ui/layout.js";
import {bytesOf, opening, receiveFiles} from "../import/receive.js";
import type {Listing} from "./use-catalogue.js";

export const SHOWCASE = "https://www.cbr.ru/RSCI/data_showcase/";

/** Which list of funds this is, and how to bring a newer one. A workbook dropped while this is on show is taken as the showcase. */
export function Source({listing}: {listing: Listing}) {
  const {catalogue: shown, origin, offer, isReading, problems, isKept} = listing;
  const take = (file: File) => opening(async () => offer(await bytesOf(file)));
  useEffect(() => {
    const onDrop = (event: DragEvent) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      const file = files.find(({name}) => /\.xlsx?$/i.test(name));
      if (!file) return;
      event.preventDefault();
      take(file);
      receiveFiles(files.filter((other) => other !== file));
    };
    addEventListener("drop", onDrop, {capture: true});
    return () => removeEventListener("drop", onDrop, {capture: true});
  }, []);
  if (!shown) return null;
  const facts = {date: date(shown.asOf), count: number(shown.funds.length)};
  return (
    <div class={origin === "built-in" ? "source notice" : "source note"}>
      <p>
        {{own: catalogue.fromOwn, host: catalogue.fromHost, "built-in": catalogue.fromBuiltIn}[origin](facts)}{" "}
        <a href={SHOWCASE} lang="en" rel="noreferrer" target="_blank">
          cbr.ru/RSCI/data_showcase
        </a>
      </p>
      <div class="actions screen-only">
        <FileButton text={catalogue.chooseFile()} onFile={take} />
        {origin === "own" && (
          <button type="button" onClick={() => keepShowcase(null)}>
            {catalogue.forget()}
          </button>
        )}
        <span role="status">{isReading ? catalogue.reading() : !isKept && catalogue.notKept()}</span>
      </div>
      {problems && !isReading && <Problems title={keep.notOpened()} problems={problems} />}
    </div>
  );
}
