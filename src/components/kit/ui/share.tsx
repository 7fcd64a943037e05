import {useId, useState} from "preact/hooks";
import {keep} from "../../../i18n/keep.js";

/** A link in full view, with a button that copies it. */
export function LinkBox({url}: {url: string}) {
  const id = useId();
  const [result, setResult] = useState<{url: string; copied: boolean}>();
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(url);
      setResult({url, copied: true});
    } catch {
      setResult({url, copied: false});
    }
  };
  return (
    <div class="actions">
      <label class="unseen" for={id}>
        {keep.link()}
      </label>
      <div class="control grow">
        <input id={id} readOnly value={url} onFocus={(event) => event.currentTarget.select()} />
      </div>
      <button type="button" class="primary" onClick={copy}>
        {keep.copy()}
      </button>
      <span role="status">{result?.url === url && (result.copied ? keep.copied() : keep.copyByHand())}</span>
    </div>
  );
}
