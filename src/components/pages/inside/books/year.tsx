import {withHoldings} from "fundcost";
import {useMemo} from "preact/hooks";
import {currencySign, date, money} from "../../../../i18n/format.js";
import {operating} from "../../../../i18n/operations.js";
import {figures} from "../../../../i18n/steps.js";
import {valuing} from "../../../../i18n/valuation.js";
import {plan} from "../../../document/plan.js";
import {runWithBooks} from "../../../jobs/books.js";
import {isLong} from "../../../jobs/ledgers.js";
import {Lines} from "../../../kit/charts/lines.js";
import {useWork} from "../../../kit/ui/job.js";
import {Answer, Problems, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {BackToExample, EXAMPLE} from "../example.js";
import type {InsideProps} from "../props.js";
import {BookEditor} from "./book.js";

/** The fund's books through a year: what joiners, leavers and fees do to the unit's price. */
export function Year({column}: InsideProps) {
  const {fund, index} = column;
  const given = plan.value;
  const book = given.book ?? EXAMPLE.book;
  const request = useMemo(
    () => ({scenario: {...withHoldings(given, [...new Set([index, given.account ?? index])]), book}}),
    [given, index],
  );
  const job = useWork("books", runWithBooks, request, isLong(request.scenario));
  const result = job.problems ? undefined : job.done?.value[0]?.result.book;
  const price = (value: string | number) => money(value, fund.currency, fund.rounding.price.decimals);
  return (
    <>
      {job.problems && <Problems problems={job.problems} />}
      {result && (
        <Answer note={!given.book && valuing.bookExample()}>
          <Rich
            text={valuing.bookAnswer}
            values={{
              start: date(result.opening.date),
              end: date(result.closing.date),
              from: price(result.opening.price),
              to: price(result.closing.price),
            }}
          />
        </Answer>
      )}
      <Section id="book" title={operating.book()}>
        {result && result.days.length > 1 && (
          <Lines
            label={figures.price()}
            unit={currencySign(fund.currency)}
            format={price}
            series={[{...column, points: result.days.map((day) => [day.date, Number(day.price)] as const)}]}
          />
        )}
        <BookEditor book={book} result={result} fund={fund} />
        {given.book && <BackToExample part="book" />}
      </Section>
    </>
  );
}
