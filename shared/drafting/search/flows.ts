// Which train each wagon leaves in. Given when lots are ready and make-ups begin, the least dwell is found exactly.
import { until } from '../../time/clock.ts';
import type { Demand, Interval, Lot, Problem, Step } from '../problem/model.ts';
import { type Shipment, solveTransport, type Transport } from './transport.ts';

export interface Flow {
  lot: Lot;
  /** None for wagons that no train takes. */
  demand: Demand | undefined;
  count: number;
  /** One wagon's time in the station. */
  seconds: number;
}

export interface Flows {
  flows: Flow[];
  /** How many wagons each demand lacks of its least. */
  lacking: Map<Demand, number>;
}

export interface Circumstances {
  timeOf: (step: Step) => Interval | undefined;
  limitsOf: (demand: Demand) => [least: number, most: number];
}

/** Lots and demands that compete only with each other, with the last few solutions: most steps leave them as they were. */
interface Market {
  lots: Lot[];
  demands: Demand[];
  accepted: boolean[];
  known: [Transport, Shipment[]][];
}

const REMEMBERED = 6;

function marketsOf({ lots, demands }: Problem): Market[] {
  const markets: Market[] = [];
  const [openLots, openDemands] = [new Set(lots), new Set(demands)];
  for (const seed of lots) {
    if (!openLots.delete(seed)) continue;
    const market: Market = { lots: [seed], demands: [], accepted: [], known: [] };
    for (const lot of market.lots) {
      for (const demand of openDemands) {
        if (!demand.accepts(lot)) continue;
        openDemands.delete(demand);
        market.demands.push(demand);
        for (const other of openLots) if (demand.accepts(other) && openLots.delete(other)) market.lots.push(other);
      }
    }
    market.accepted = market.lots.flatMap((lot) => market.demands.map((demand) => demand.accepts(lot)));
    markets.push(market);
  }
  return [...markets, { lots: [], demands: [...openDemands], accepted: [], known: [] }];
}

function isSame(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let n = 0; n < a.length; n++) if (a[n] !== b[n]) return false;
  return true;
}

/** One wagon's seconds in the station, if it leaves with the next pick-up at `cutOff` after it is `ready`. */
export function dwellOf({ arrived }: Lot, ready: number, { leaves }: Demand, cutOff: number): number {
  return ready - arrived + until(ready, cutOff) + leaves - cutOff;
}

function transportOf({ lots, demands, accepted }: Market, { timeOf, limitsOf }: Circumstances): Transport {
  const cutOffs = demands.map(({ step }) => timeOf(step)?.start);
  const limits = demands.map((demand, n) => (cutOffs[n] === undefined ? [0, 0] : limitsOf(demand)));
  const costs = new Float64Array(accepted.length).fill(Infinity);
  const supply = lots.map((lot, row) => {
    const ready = timeOf(lot.step)?.end;
    if (ready === undefined) return 0;
    for (let n = 0, cell = row * demands.length; n < demands.length; n++, cell++) {
      const cutOff = cutOffs[n];
      if (cutOff === undefined || !accepted[cell]) continue;
      costs[cell] = dwellOf(lot, ready, demands[n] as Demand, cutOff);
    }
    return lot.count;
  });
  return { supply, least: limits.map(([least = 0]) => least), most: limits.map(([, most = 0]) => most), costs };
}

export class FlowSolver {
  readonly #markets: Market[];
  /** The cells of all the problems solved so far, which is what the search spends most on in a hard case. */
  work = 0;

  constructor(problem: Problem) {
    this.#markets = marketsOf(problem);
  }

  #shipmentsFor({ known }: Market, transport: Transport): Shipment[] {
    const fields = ['costs', 'supply', 'least', 'most'] as const;
    const index = known.findIndex(([old]) => fields.every((field) => isSame(old[field], transport[field])));
    if (index < 0) this.work += transport.costs.length * transport.supply.length;
    const entry = index < 0 ? undefined : known.splice(index, 1)[0];
    const shipments = entry?.[1] ?? solveTransport(transport);
    known.unshift([transport, shipments]);
    known.length = Math.min(known.length, REMEMBERED);
    return shipments;
  }

  solve(circumstances: Circumstances): Flows {
    const result: Flows = { flows: [], lacking: new Map() };
    for (const market of this.#markets) {
      const { lots, demands } = market;
      const transport = transportOf(market, circumstances);
      const lacking = [...transport.least];
      for (const { source, sink, count } of this.#shipmentsFor(market, transport)) {
        const demand = demands[sink];
        const seconds = demand ? (transport.costs[source * demands.length + sink] as number) : 0;
        result.flows.push({ lot: lots[source] as Lot, demand, count, seconds });
        if (demand) lacking[sink] = (lacking[sink] as number) - count;
      }
      lacking.forEach((count, n) => count > 0 && result.lacking.set(demands[n] as Demand, count));
    }
    return result;
  }
}
