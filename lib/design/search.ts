import {at} from "../basics/arrays.js";

/** Rates have six decimals, so the search runs over whole millionths of a point. */
export const TICKS_IN_A_POINT = 1e6;

/** A figure at one rate. */
export interface Reading {
  readonly value: string;
  /**
   * The figure as a sum of products, such as clients × what each pays. The sum may peak and jump, but each factor
   * moves mostly one way, so two readings bound the figure between them.
   */
  readonly products: readonly (readonly [number, number])[];
  /** By how much rounding alone can make the figure step over a target. */
  readonly grain: number;
}

export interface Point extends Reading {
  readonly tick: number;
  readonly figure: number;
  readonly gap: number;
}

export interface Search {
  readonly read: (tick: number) => Reading;
  readonly target: number;
  readonly present: number;
  readonly highest: number;
  /** How many readings may go on stretches that only might hold something better. */
  readonly budget: number;
  readonly onProgress?: ((share: number) => void) | undefined;
}

export type Searched =
  | {readonly met: Point}
  | {readonly met?: undefined; readonly closest: Point; readonly least: Point; readonly most: Point};

/** The best score, lower being better, that a figure between `low` and `high` can have. */
type Aim = (low: number, high: number) => number;

/** The coarse scan settles most goals. The fine one has the coarse one's points among its own. */
const SCANS = [8, 24];
/** A step over the target that misses it by less than this share of it still meets it. */
const NEAR = 1e-4;
/** Figures within this share of each other are the same. */
const SAME = 1e-6;

const best = (points: readonly Point[], score: (point: Point) => number): Point =>
  points.reduce((kept, point) => (score(point) < score(kept) ? point : kept));
const miss = ({gap}: Point) => Math.abs(gap);
const slope = (a: Point, b: Point) => (b.figure - a.figure) / (b.tick - a.tick);

/** The readings taken so far, in order of rate. */
class Curve {
  readonly points: Point[] = [];
  private readonly search: Search;

  constructor(search: Search) {
    this.search = search;
  }

  measure(tick: number): Point {
    const {points} = this;
    const known = points.find((point) => point.tick === tick);
    if (known) return known;
    const {read, target, onProgress} = this.search;
    onProgress?.(points.length / (points.length + 20));
    const reading = read(tick);
    const figure = Number(reading.value);
    const point = {...reading, tick, figure, gap: figure - target};
    points.splice(points.findLastIndex((other) => other.tick < tick) + 1, 0, point);
    return point;
  }

  /** The ticks between point `i` and the next. */
  width(i: number): number {
    return at(this.points, i + 1).tick - at(this.points, i).tick;
  }

  halve(i: number): void {
    this.measure(at(this.points, i).tick + Math.floor(this.width(i) / 2));
  }

  /** How low and high the figure may go between point `i` and the next: by its factors, and by its slope on each side. */
  bounds(i: number): [low: number, high: number] {
    const [a, b] = [at(this.points, i), at(this.points, i + 1)];
    let [low, high] = [a.figure, a.figure];
    for (const [k, [x, y]] of a.products.entries()) {
      const [otherX, otherY] = at(b.products, k);
      low += Math.min(x, otherX) * Math.min(y, otherY) - x * y;
      high += Math.max(x, otherX) * Math.max(y, otherY) - x * y;
    }
    const [before, after] = [this.points[i - 1], this.points[i + 2]];
    const fromLeft = before ? a.figure + slope(before, a) * this.width(i) : a.figure;
    const fromRight = after ? b.figure - slope(b, after) * this.width(i) : b.figure;
    return [Math.min(low, b.figure, fromLeft, fromRight), Math.max(high, b.figure, fromLeft, fromRight)];
  }

  /** False position with the Illinois rule, down to neighbouring ticks. It halves when a jump stalls it. */
  private closeIn(ends: [Point, Point]): Point {
    let [kept, last] = ends;
    let weight = 1;
    const widths: number[] = [];
    while (last.gap && Math.abs(last.tick - kept.tick) > 1) {
      const [low, high] = [Math.min(kept.tick, last.tick), Math.max(kept.tick, last.tick)];
      const stalled = high - low > (widths.at(-3) ?? Infinity) / 2;
      widths.push(high - low);
      const share = stalled ? 0.5 : last.gap / (last.gap - kept.gap * weight);
      const tick = Math.round(last.tick - share * (last.tick - kept.tick));
      const next = this.measure(Math.min(high - 1, Math.max(low + 1, tick)));
      [kept, weight] = next.gap * last.gap < 0 ? [last, 1] : [kept, weight / 2];
      last = next;
    }
    return best([last, kept], miss);
  }

  /** The lowest crossing among the readings that meets the target. A jump over the target is passed by. */
  crossing(): Point | undefined {
    const {points} = this;
    for (let i = 0; i < points.length; i++) {
      const [point, next] = [at(points, i), points[i + 1]];
      if (!point.gap) return point;
      if (!next || point.gap * next.gap >= 0) continue;
      const nearest = this.closeIn([point, next]);
      if (miss(nearest) <= nearest.grain + NEAR * Math.abs(this.search.target)) return nearest;
    }
    return undefined;
  }

  /** The stretch beside the best point that is still to be narrowed, if that point is a peak or the edge of a jump. */
  beside(point: Point): number | undefined {
    const i = this.points.indexOf(point);
    if (i === 0 || i === this.points.length - 1) return undefined;
    const differs = (other: number) =>
      Math.abs(at(this.points, other).figure - point.figure) > SAME * Math.abs(point.figure);
    const wider = this.width(i - 1) > this.width(i) ? i - 1 : i;
    return this.width(wider) > 1 && (differs(i - 1) || differs(i + 1)) ? wider : undefined;
  }

  /** The stretch that may hold the best score, if that is below `toBeat`. */
  mostPromising(aim: Aim, toBeat: number): number | undefined {
    let [found, lowest] = [undefined as number | undefined, toBeat];
    for (let i = 0; i < this.points.length - 1; i++) {
      const score = this.width(i) > 1 ? aim(...this.bounds(i)) : Infinity;
      if (score < lowest) [found, lowest] = [i, score];
    }
    return found;
  }
}

/**
 * Finds a rate at which a figure meets a target, or else the closest, least and greatest figures. It scans upward, then
 * keeps halving whichever stretch could still hold something better.
 */
export function searchRates(search: Search): Searched {
  const {target, present, highest} = search;
  const curve = new Curve(search);
  const now = curve.measure(Math.min(present, highest));
  if (!now.gap) return {met: now};
  for (const steps of SCANS) {
    for (let step = 0; step <= steps; step++) {
      curve.measure(Math.round(highest * (step / steps) ** 2));
      const met = curve.crossing();
      if (met) return {met};
    }
  }

  const aims = {
    closest: (low, high) => Math.max(low - target, target - high),
    most: (_, high) => -high,
    least: (low) => low,
  } satisfies Record<string, Aim>;
  const leader = (aim: Aim) => best(curve.points, ({figure}) => aim(figure, figure));
  let {budget} = search;
  for (const aim of Object.values<Aim>(aims)) {
    for (;;) {
      const point = leader(aim);
      const margin = Math.min(NEAR * Math.abs(point.figure) + 0.005, miss(point));
      const stretch =
        curve.beside(point) ??
        (budget-- > 0 ? curve.mostPromising(aim, aim(point.figure, point.figure) - margin) : undefined);
      if (stretch === undefined) break;
      curve.halve(stretch);
      const met = curve.crossing();
      if (met) return {met};
    }
  }
  const closest = leader(aims.closest);
  return miss(closest) <= SAME * Math.abs(target)
    ? {met: closest}
    : {closest, least: leader(aims.least), most: leader(aims.most)};
}
