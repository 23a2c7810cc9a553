// Judges a drafted plan from the text of its file. It imports nothing from the product, so a fault cannot be in both.
/* eslint-disable @typescript-eslint/no-explicit-any -- it reads the file as plain JSON, without the product's types */
type Json = any;

const DAY = 1440;
const minute = (text: string) => text.split(':').reduce((sum, part, n) => sum + Number(part) * 60 ** (1 - n), 0);
const since = (from: number, to: number) => (((to - from) % DAY) + DAY) % DAY;
const total = (groups: Json[] = []): number => groups.reduce((sum, { count }) => sum + count, 0);
const startOf = (work: Json) => minute(work.at);
const endOf = (work: Json) => minute(work.at) + work.minutes;

interface Use {
  start: number;
  length: number;
  name: string;
}

class Judge {
  readonly faults: string[] = [];
  readonly uses = new Map<string, Use[]>();
  readonly plan: Json;
  readonly norms: Json;

  constructor(plan: Json) {
    this.plan = plan;
    this.norms = plan.station.norms;
  }

  require(holds: unknown, fault: string) {
    if (!holds) this.faults.push(fault);
  }

  use(resource: string, start: number, length: number, name: string) {
    this.uses.set(resource, [...(this.uses.get(resource) ?? []), { start, length, name }]);
  }

  line = (id: string): Json => this.plan.station.lines.find((line: Json) => line.id === id);
  role = (id: string): string =>
    this.plan.station.compartments.find((it: Json) => it.id === this.line(id)?.compartment)?.role;
  workOf = (train: Json, kind: string): Json[] =>
    this.plan.operations.filter((it: Json) => it.train === train.id && it.kind === kind);
}

function checkArrival(judge: Judge, train: Json) {
  const { at, line, wagons } = train.arrival;
  const [inspection] = judge.workOf(train, 'process').filter((it) => it.line === line);
  const [breakup] = judge.workOf(train, 'breakup');
  if (!inspection || !breakup) return judge.require(false, `${train.id} lacks its inspection or break-up`);
  judge.require(inspection.crew && inspection.minutes >= judge.norms.arrivalInspection, `${train.id}: inspection`);
  const [inspected, begun] = [
    since(minute(at), startOf(inspection)) + inspection.minutes,
    since(minute(at), startOf(breakup)),
  ];
  judge.require(inspected <= begun, `${train.id} is broken up before it is inspected`);
  judge.require(
    ['hump', 'breakup-lead', 'makeup-lead'].includes(judge.role(breakup.line)),
    `${train.id}: no hump or lead`,
  );
  for (const { destination } of wagons) {
    const gathered = breakup.moves.filter(({ to }: Json) => judge.line(to).destinations?.includes(destination));
    const wanted = total(wagons.filter((it: Json) => it.destination === destination));
    judge.require(total(gathered) === wanted, `${train.id}: ${destination} is not on its own lines`);
  }
  judge.use(line, minute(at) - judge.norms.entry, judge.norms.entry + begun + breakup.minutes, train.id);
}

function checkDeparture(judge: Judge, train: Json) {
  const { at, line, wagons } = train.departure;
  const [[makeup], [transfer], [inspection]] = ['makeup', 'shunt', 'process'].map((kind) =>
    judge.workOf(train, kind),
  ) as [Json[], Json[], Json[]];
  if (!makeup || !transfer || !inspection) return judge.require(false, `${train.id} lacks some of its work`);
  const ahead = (work: Json) => since(startOf(work), minute(at));
  judge.require(ahead(makeup) - makeup.minutes >= ahead(transfer), `${train.id} is transferred before it is made up`);
  judge.require(ahead(transfer) - transfer.minutes >= ahead(inspection), `${train.id} is inspected before it is there`);
  judge.require(ahead(inspection) >= inspection.minutes, `${train.id} leaves while it is inspected`);
  judge.require(inspection.crew && inspection.minutes >= judge.norms.departureInspection, `${train.id}: inspection`);
  judge.require(transfer.to === line && transfer.minutes >= judge.norms.transfer, `${train.id}: transfer`);
  judge.require(total(wagons) > 0 && total(wagons) === total(makeup.moves), `${train.id} has not the wagons made up`);
  judge.use(line, startOf(transfer), ahead(transfer) + judge.norms.exit, train.id);
}

function checkTrain(judge: Judge, train: Json, before: Json) {
  const { arrival, departure, type, id } = train;
  judge.require(arrival?.at === before.arrival?.at && departure?.at === before.departure?.at, `${id} is retimed`);
  judge.require(
    JSON.stringify(arrival?.wagons) === JSON.stringify(before.arrival?.wagons),
    `${id} brings other wagons`,
  );
  const line = (arrival ?? departure).line;
  if (!line) return judge.require(false, `${id} has no line`);
  const own = type !== 'freight' || (arrival && departure) ? '' : arrival ? 'reception' : 'departure';
  judge.require([own, 'reception-departure'].includes(judge.role(line)), `${id} is on a line not meant for it`);
  const wagons = Math.max(total(arrival?.wagons), total(departure?.wagons));
  judge.require(wagons * judge.norms.wagonLength <= judge.line(line).usefulLength, `${id} is too long`);
  if (departure?.takes) {
    const taken = (departure.wagons ?? []).filter(({ kind }: Json) => kind !== 'transit');
    judge.require(total(departure.wagons) <= departure.takes.maxWagons, `${id} takes too many`);
    judge.require(
      taken.every((it: Json) => departure.takes.destinations.includes(it.destination)),
      `${id} takes another group`,
    );
  }
  if (arrival && departure) {
    const stand = since(minute(arrival.at), minute(departure.at));
    judge.require(stand > 0 || /^[IVX]+$/.test(line), `${id} passes off the direct line`);
    judge.use(line, minute(arrival.at) - judge.norms.entry, judge.norms.entry + stand + judge.norms.exit, id);
    for (const work of [...judge.workOf(train, 'process'), ...judge.workOf(train, 'shunt')]) {
      const isOnTrain = [work.line, work.from, work.to].includes(line);
      judge.require(
        !isOnTrain || since(minute(arrival.at), startOf(work)) + work.minutes <= stand,
        `${work.id} is outside the stand`,
      );
    }
  } else if (type === 'freight') (arrival ? checkArrival : checkDeparture)(judge, train);
}

function checkOperations(judge: Judge) {
  const { norms, plan } = judge;
  for (const work of plan.operations) {
    const { kind, id, line, from, to, locomotive, crew, minutes } = work;
    const loads = [line, from, to].some((it) => judge.role(it) === 'goods-shed');
    const least = {
      breakup: norms.breakup,
      makeup: norms.makeup,
      'light-run': norms.lightRun,
      shunt: loads ? norms.placing : norms.transfer,
      process: loads ? norms.cargo : norms.arrivalInspection,
    }[kind as string];
    judge.require(minutes >= (least ?? 0), `${id} is below its norm`);
    judge.require(locomotive || ['process', 'closure', 'hostile'].includes(kind), `${id} has no locomotive`);
    judge.require(work.train || !(work.moves || crew), `${id} names no train`);
    for (const resource of [locomotive, crew, ['breakup', 'makeup', 'hostile'].includes(kind) && line])
      if (resource) judge.use(resource, startOf(work), minutes, id);
    if (kind !== 'closure') continue;
    judge.use(line, startOf(work), minutes, id);
    for (const other of plan.operations) {
      const lines = [
        other.line,
        other.from,
        other.to,
        ...(other.moves ?? []).flatMap((move: Json) => [move.from, move.to]),
      ];
      const meets =
        since(startOf(work), startOf(other)) < minutes || since(startOf(other), startOf(work)) < other.minutes;
      judge.require(other.kind === 'closure' || !lines.includes(line) || !meets, `${other.id} uses closed ${line}`);
    }
  }
  for (const { id } of plan.station.locomotives) {
    const duty = plan.operations
      .filter((it: Json) => it.locomotive === id)
      .sort((a: Json, b: Json) => startOf(a) - startOf(b));
    const serviced = duty.reduce((sum: number, it: Json) => sum + (it.kind === 'service' ? it.minutes : 0), 0);
    judge.require(duty.length === 0 || serviced >= norms.servicing, `${id} is not serviced`);
    duty.forEach((work: Json, n: number) => {
      const before = duty.at(n - 1);
      const starts = work.from ? [work.from] : (work.moves?.map(({ from }: Json) => from) ?? [work.line]);
      judge.require(starts.includes(before.to ?? before.line), `${id} jumps to ${work.id}`);
    });
  }
  for (const [resource, uses] of judge.uses) {
    for (const a of uses)
      for (const b of uses)
        judge.require(a === b || since(a.start, b.start) >= a.length, `${a.name} meets ${b.name} on ${resource}`);
  }
}

/** Follows the stock of each line and kind through the day, and returns the wagon-hours of processed and local wagons. */
function checkStock(judge: Judge): number {
  const { plan, norms } = judge;
  const events: { line: string; kind: string; booked: number; usable: number; count: number }[] = [];
  for (const train of plan.trains) {
    for (const [movement, sign] of [
      [train.arrival, 1],
      [train.departure, -1],
    ]) {
      if (train.type !== 'freight' || train.arrival?.at === train.departure?.at) continue;
      for (const { kind, count } of movement?.wagons ?? [])
        events.push({
          line: movement.line,
          kind,
          booked: minute(movement.at),
          usable: minute(movement.at),
          count: sign * count,
        });
    }
  }
  for (const work of plan.operations) {
    for (const { from, to, kind, count } of work.moves ?? []) {
      events.push({ line: from, kind, booked: startOf(work), usable: startOf(work), count: -count });
      events.push({ line: to, kind, booked: startOf(work), usable: endOf(work), count });
    }
  }
  let wagonMinutes = 0;
  for (const line of plan.station.lines) {
    const standing = new Array<number>(DAY).fill(0);
    for (const kind of ['transit', 'processed', 'local']) {
      const own = events.filter((it) => it.line === line.id && it.kind === kind);
      judge.require(total(own) === 0, `${kind} wagons on ${line.id} do not close the day as they open it`);
      // Wagons still on their way at midnight are in the opening stock, but not yet usable.
      const usableAt = (time: number) =>
        total(own.filter((it) => it.usable <= time)) - total(own.filter((it) => it.usable - DAY > time));
      const usable = standing.map((_, time) => usableAt(time));
      const opening = line.openingStock?.[kind] ?? Math.max(0, ...usable.map((count) => -count));
      usable.forEach((count, time) => (standing[time] = (standing[time] ?? 0) + opening + count));
      judge.require(opening + Math.min(...usable) >= 0, `${line.id} runs short`);
      if (kind !== 'transit')
        wagonMinutes += opening * DAY + own.reduce((sum, it) => sum + it.count * (DAY - it.booked), 0);
    }
    judge.require(Math.max(...standing) * norms.wagonLength <= line.usefulLength, `${line.id} is overfull`);
    for (const closure of plan.operations.filter((it: Json) => it.kind === 'closure' && it.line === line.id))
      judge.require(
        standing.every((count, time) => count === 0 || since(startOf(closure), time) >= closure.minutes),
        `wagons stand on closed ${line.id}`,
      );
  }
  return wagonMinutes / 60;
}

function checkWagons(judge: Judge) {
  const { trains, operations } = judge.plan;
  const groups = (side: string): Json[] => trains.flatMap((train: Json) => train[side]?.wagons ?? []);
  const nameOf = (group: Json) => `${group.kind} ${group.then ?? group.destination}`;
  for (const name of new Set([...groups('arrival'), ...groups('departure')].map(nameOf))) {
    const [came, left] = ['arrival', 'departure'].map((side) =>
      total(groups(side).filter((it) => nameOf(it) === name)),
    );
    judge.require(came === left, `${came} ${name} come and ${left} leave`);
  }
  for (const train of trains) {
    const local = total(train.arrival?.wagons?.filter(({ kind }: Json) => kind === 'local'));
    const own = operations.filter((it: Json) => it.train === train.id);
    const [placings, collectings] = ['to', 'from'].map((end) =>
      own.filter((it: Json) => it.kind === 'shunt' && judge.role(it[end]) === 'goods-shed'),
    );
    for (const runs of [placings, collectings])
      judge.require(total(runs.flatMap((it: Json) => it.moves)) === local, `${train.id}: local wagons miss a run`);
    for (const placing of placings) {
      const isWorked = own.some(
        (work: Json) =>
          work.kind === 'process' &&
          work.line === placing.to &&
          collectings.some(
            (back: Json) => since(endOf(placing), startOf(work)) + work.minutes <= since(endOf(placing), startOf(back)),
          ),
      );
      judge.require(isWorked, `${train.id}: no cargo work between placing and collecting`);
    }
  }
}

/** For plans timed in whole minutes. */
export function judgeDraft(text: string, undrafted: Json): { faults: string[]; wagonHours: number } {
  const judge = new Judge(JSON.parse(text));
  judge.require(judge.plan.trains.length === undrafted.trains.length, 'a train is lost');
  judge.plan.trains.forEach((train: Json, n: number) => checkTrain(judge, train, undrafted.trains[n]));
  checkOperations(judge);
  checkWagons(judge);
  const wagonHours = checkStock(judge);
  return { faults: judge.faults, wagonHours };
}

/**
 * The lower bound, for yards whose trains each take one group and only end or start there: each train in turn takes all
 * the wagons that are ready, up to its limit, and the days are run until they repeat.
 */
export function boundOf({ station: { norms }, trains }: Json): number {
  const lead = norms.makeup + norms.transfer + norms.departureInspection;
  const lots = trains.flatMap(({ arrival, departure }: Json) =>
    (departure ? [] : arrival.wagons).map(({ kind, count, destination, then }: Json) => {
      const work = norms.arrivalInspection + norms.breakup + (kind === 'local' ? 2 * norms.placing + norms.cargo : 0);
      return { group: then ?? destination, time: (minute(arrival.at) + work) % DAY, count, work };
    }),
  );
  const formed = trains
    .filter(({ arrival }: Json) => !arrival)
    .map(({ departure: { at, takes } }: Json) => ({
      group: takes.destinations[0],
      time: since(lead, minute(at)),
      count: -takes.maxWagons,
    }));
  let wagonMinutes = lots.reduce((sum: number, lot: Json) => sum + lot.count * (lot.work + lead), 0);
  for (const events of Map.groupBy([...lots, ...formed] as Json[], ({ group }) => group).values()) {
    events.sort((a, b) => a.time - b.time || b.count - a.count);
    let waiting = 0;
    for (let day = 0; day < 4; day++) {
      events.forEach(({ time, count }, n) => {
        waiting = Math.max(0, waiting + count);
        if (day === 3) wagonMinutes += waiting * ((events[n + 1]?.time ?? events[0].time + DAY) - time);
      });
    }
  }
  return wagonMinutes / 60;
}
