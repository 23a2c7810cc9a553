// The transportation problem, solved exactly by successive shortest paths over the few sinks.

export interface Transport {
  supply: number[];
  least: number[];
  most: number[];
  /** Row by row, a row for each source; Infinity where the sink does not take from it. */
  costs: Float64Array;
}

export interface Shipment {
  source: number;
  /** Equal to the number of sinks for what no sink takes. */
  sink: number;
  count: number;
}

/** Above any difference of real costs: leaving a unit over, or a sink short, is the last resort. */
const LAST_RESORT = 1e9;

export function solveTransport({ supply, least, most, costs }: Transport): Shipment[] {
  const sinks = least.length;
  const costOf = (source: number, sink: number): number =>
    sink === sinks ? LAST_RESORT : (costs[source * sinks + sink] as number);
  const shipped = Array.from({ length: sinks + 1 }, (): Shipment[] => []);
  const filled = new Float64Array(sinks + 1);
  const distance = new Float64Array(sinks + 1);
  /** The shipment that is sent on to this sink to make room, on the shortest path. */
  const via: (Shipment | undefined)[] = [];

  const ship = (source: number, sink: number, count: number): void => {
    const list = shipped[sink] as Shipment[];
    const known = list.find((it) => it.source === source);
    if (!known) list.push({ source, sink, count });
    else if ((known.count += count) === 0) list.splice(list.indexOf(known), 1);
  };

  const findPaths = (source: number): void => {
    const queue: number[] = [];
    for (let sink = 0; sink <= sinks; sink++) {
      via[sink] = undefined;
      if ((distance[sink] = costOf(source, sink)) < Infinity) queue.push(sink);
    }
    for (let head = 0; head < queue.length; head++) {
      const from = queue[head] as number;
      for (const shipment of shipped[from] as Shipment[]) {
        const base = (distance[from] as number) - costOf(shipment.source, from);
        for (let sink = 0; sink <= sinks; sink++) {
          const length = base + costOf(shipment.source, sink);
          if (length >= (distance[sink] as number)) continue;
          distance[sink] = length;
          via[sink] = shipment;
          if (!queue.includes(sink, head + 1)) queue.push(sink);
        }
      }
    }
  };

  supply.forEach((total, source) => {
    for (let left = total; left > 0;) {
      findPaths(source);
      let [end, shortest, count] = [sinks, distance[sinks] as number, left];
      for (let sink = 0; sink < sinks; sink++) {
        const isShort = (filled[sink] as number) < (least[sink] as number);
        const room = ((isShort ? least : most)[sink] as number) - (filled[sink] as number);
        const length = (distance[sink] as number) - (isShort ? LAST_RESORT : 0);
        if (room > 0 && length < shortest) [end, shortest, count] = [sink, length, Math.min(left, room)];
      }
      for (let hop = via[end]; hop; hop = via[hop.sink]) count = Math.min(count, hop.count);
      filled[end] = (filled[end] as number) + count;
      for (let hop = via[end]; hop; hop = via[end]) {
        ship(hop.source, end, count);
        ship(hop.source, hop.sink, -count);
        end = hop.sink;
      }
      ship(source, end, count);
      left -= count;
    }
  });
  return shipped.flat();
}
