import {useEffect} from "preact/hooks";
import {mine} from "../../document/mine.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {WorkStatus} from "../../kit/ui/job.js";
import {Answer, Problems} from "../../kit/ui/layout.js";
import {AddFund} from "../../panels/adding/field.js";
import {mount} from "../../panels/frame/mount.js";
import {receiveFile} from "../../panels/import/receive.js";
import {useCatalogue} from "../../panels/showcase/use-catalogue.js";
import {Found, Leaflet, ListingContext} from "./adding/found.js";
import {RowForm} from "./adding/row-form.js";
import {Handout} from "./handout.js";
import {Holdings} from "./holdings.js";
import {words} from "./messages/page.js";
import {Outlook} from "./outlook.js";
import {mineShared} from "./settings.js";
import {draft} from "./state.js";
import {InOtherCurrency, LeftOut, Summary} from "./summary.js";
import {useAnswers} from "./use-answers.js";

function Portfolio() {
  const listing = useCatalogue(hostedCatalogue.value);
  const {answers, lastReview, job} = useAnswers(listing);
  const isEmpty = !mine.value.accounts.some(({rows}) => rows.length);
  // An undo or another tab may move the row that the form is for.
  useEffect(() => void (draft.value = undefined), [mine.value]);
  return (
    <ListingContext.Provider value={listing}>
      <div class={`my-funds overview${isEmpty ? " empty" : ""}`}>
        {isEmpty ? (
          <Answer note={words.inviteNote()}>{words.invite()}</Answer>
        ) : (
          <>
            {answers.problems ? <Problems problems={answers.problems} /> : <Summary review={lastReview} />}
            <Holdings {...answers} />
          </>
        )}
        <LeftOut />
        <InOtherCurrency />
        <div class="adding">
          <AddFund Found={Found} Leaflet={Leaflet} />
          <FileButton text={words.statement()} onFile={receiveFile} />
          {isEmpty && <p class="note">{words.orDrop()}</p>}
        </div>
        <WorkStatus job={job} />
        {lastReview?.total && <Outlook {...answers} listing={listing} />}
      </div>
      <Handout {...answers} listing={listing} />
      {draft.value && <RowForm {...draft.value} answers={answers} onClose={() => (draft.value = undefined)} />}
    </ListingContext.Provider>
  );
}

/** `catalogue` is where the host's catalogue was built in. */
export function start(root: Element, catalogue: string): Promise<void> {
  hostedCatalogue.value = catalogue;
  return mount(root, {View: Portfolio, share: mineShared});
}
