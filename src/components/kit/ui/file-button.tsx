import {useRef} from "preact/hooks";

export function FileButton({text, onFile}: {text: string; onFile: (file: File) => void}) {
  const input = useRef<HTMLInputElement>(null);
  const take = ({currentTarget}: {currentTarget: HTMLInputElement}) => {
    const file = currentTarget.files?.[0];
    if (file) onFile(file);
    // The same file may be chosen again.
    currentTarget.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {text}
      </button>
      <input ref={input} type="file" hidden onChange={take} />
    </>
  );
}
