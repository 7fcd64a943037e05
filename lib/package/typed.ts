import type {WholeScenario} from "../backoffice/whole-scenario.js";
import type {Scenario} from "../scenario/schema.js";

/** A format with every field optional and its strings widened, as they are in a JSON import or a plain `const`. */
type Draft<Format> = Format extends readonly (infer Item)[]
  ? readonly Draft<Item>[]
  : Format extends object
    ? {readonly [Key in keyof Format]?: Draft<Format[Key]>}
    : Format | (Format extends string ? string & {} : Format extends number ? number : never);

type Keys<Format> = Format extends object ? keyof Format : never;
type Field<Format, Key> = Format extends object ? Format[Key & keyof Format] : never;

/** The keys of `Given`, at any depth, that the format does not have. */
type Misspelt<Given, Format> = [Keys<Format>] extends [never]
  ? never
  : Given extends readonly (infer Item)[]
    ? Misspelt<Item, Field<Format, number>>
    : string extends Keys<Given>
      ? never
      : {
          [Key in Keys<Given>]: Key extends Keys<Format> ? Misspelt<Field<Given, Key>, Field<Format, Key>> : Key;
        }[Keys<Given>];

type WellSpelt<Given, Format> = [Misspelt<Given, Format>] extends [never]
  ? unknown
  : {misspelt: Misspelt<Given, Format>};

/** Takes a caller's own type parameter, which the compiler holds to fit a mapped type over its keys, but no literal. */
type Opaque<Given> = (unknown extends Given ? Given : never) | {[Key in "" | (keyof Given & "")]?: unknown};

/** `Given` with a type parameter allowed at any depth, and with no key that the format lacks. */
type Generic<Given, Format> = Opaque<Given> | NoInfer<GenericParts<Given, Format>>;
type GenericParts<Given, Format> = [Keys<Format>] extends [never]
  ? Given
  : Given extends readonly (infer Item)[]
    ? readonly Generic<Item, Field<Format, number>>[]
    : {[Key in keyof Given]: Key extends Keys<Format> ? Generic<Given[Key], Field<Format, Key>> : never};

/**
 * A function that validates one of its arguments, and so takes a value of any type there. An editor completes the
 * format's fields from the first signature. The other two take the rest, except a literal with a misspelt field.
 */
export interface Taking<Format, After extends unknown[], Result, Before extends unknown[] = []> {
  (...args: [...Before, input: Draft<Format>, ...After]): Result;
  <Given>(...args: [...Before, input: Generic<Given, Format>, ...After]): Result;
  <Given>(...args: [...Before, input: Given & WellSpelt<Given, Format>, ...After]): Result;
}

/** `Run`, with its first parameter typed as a format. A scenario that it gives back may carry the back office's fields. */
export type On<Format, Run> = Run extends (input: never, ...rest: infer After) => infer Result
  ? Taking<Format, After, [Result] extends [Scenario] ? WholeScenario : Result>
  : never;
