import {holding} from "../../../../i18n/limits.js";
import {type Options, Select} from "../../../kit/ui/choices.js";
import type {FieldProps} from "../../../kit/ui/fields.js";

/** A choice that may be left unsaid. */
export function Unsure<Value extends string>({
  options,
  value,
  onChange,
  ...named
}: FieldProps<Value | undefined> & {options: Options<Value>}) {
  return (
    <Select<Value | "">
      {...named}
      options={[["", holding.unsaid()], ...options]}
      value={value ?? ""}
      onChange={(next) => onChange(next || undefined)}
    />
  );
}

export const YesOrNo = ({value, onChange, ...named}: FieldProps<boolean | undefined>) => (
  <Unsure
    {...named}
    options={[
      ["true", holding.yes()],
      ["false", holding.no()],
    ]}
    value={value === undefined ? undefined : `${value}`}
    onChange={(next) => onChange(next && next === "true")}
  />
);

/** The props of a typed field whose emptiness leaves a key out. */
export const optionalOf =
  <Whole extends object>(whole: Whole, onChange: FieldProps<Whole>["onChange"]) =>
  (key: keyof Whole, read: (text: string) => unknown = String) => ({
    optional: true,
    value: String(whole[key] ?? ""),
    onChange: (text: string) => onChange({...whole, [key]: text ? read(text) : undefined}),
  });
