import type {ComponentChildren} from "preact";
import {useErrorBoundary} from "preact/hooks";
import {common} from "../../../i18n/common.js";

/** Keeps a fault in one view from taking the rest of the page with it. */
export function Boundary({children}: {children: ComponentChildren}) {
  const [error, retry] = useErrorBoundary((cause) => console.error(cause));
  if (!error) return <>{children}</>;
  return (
    <p class="notice bad" role="alert">
      {common.viewFailed()}{" "}
      <button type="button" onClick={retry}>
        {common.retry()}
      </button>
    </p>
  );
}
