/** The result of `exec`. A name that the compiler cannot see is `string | undefined`. */
export type Match<Names extends string = never, Sure extends string = Names> = [Names] extends [never]
  ? UntypedMatch & { groups?: Record<string, string | undefined> }
  : UntypedMatch & {
      groups: { [Name in Names]: Name extends Sure ? string : string | undefined } & Record<
        string,
        string | undefined
      >;
    };

/** An alias, which the compiler can write out in a user's declarations. It would have to name an interface. */
type UntypedMatch = (string | undefined)[] & {
  0: string;
  index: number;
  input: string;
  // With a `lib` before es2022 there are none.
  indices?: RegExpExecArray[Extract<keyof RegExpExecArray, 'indices'>];
};
