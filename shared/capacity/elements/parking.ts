// How many wagons can stand in the station without hindering its work (art. 9).
import { msg } from '../../messages/index.ts';
import type { Option } from '../../plan/capacity-data.ts';
import { directionOf, nameOfDirection } from '../../plan/facts.ts';
import { isDirect } from '../../plan/line-use.ts';
import type { Line } from '../../plan/schema.ts';
import { isLoadingPoint, takesTrains } from '../../plan/vocabulary.ts';
import { fold } from '../../text.ts';
import type { Passage } from '../../timeline/passages.ts';
import type { Element } from '../element.ts';
import { STATION } from '../places.ts';
import type { Day } from '../traffic.ts';
import { counted, Worksheet } from '../worksheet.ts';
import { longestTrain } from './direction.ts';

/** Uses that art. 9(3) leaves out, as a line's `use` names them. */
const LEFT_OUT =
  /calatori|passenger|evitare|scapare|catch|repar|repair|drezin|plug|ajutor|interventie|legatura|triunghi|bucla|placa|locomotiv/;

const isHandled = ({ train }: Passage): boolean => train.type === 'freight' && !(train.arrival && train.departure);

/** A line with several uses has the one that takes it most (art. 9(4)). */
function usualParking({ timeline }: Day, line: Line, passages: readonly Passage[]): Option<'parking'> {
  const [role, use] = [timeline.lookup.roles.get(line.id), fold(line.use ?? '')];
  if (takesTrains(role) && passages.length > 0) {
    const trains = (list: readonly Passage[]): number => new Set(list.map(({ train }) => train)).size;
    return 2 * trains(passages.filter(isHandled)) > trains(passages) ? 'trains' : 'left-out';
  }
  if (LEFT_OUT.test(use)) return 'left-out';
  if (takesTrains(role)) return isDirect(line) || /tranzit|transit/.test(use) ? 'left-out' : 'trains';
  if (role === 'sorting' || role === 'resorting') return 'sorting';
  return isLoadingPoint(role) ? 'loading' : role === 'siding' ? 'storage' : 'left-out';
}

export function parking(day: Day): Element {
  const { lines, directions } = day.station;
  const sheet = new Worksheet(day.station, STATION);
  const passages = Map.groupBy(day.passages, ({ movement }) => movement.line);
  sheet.begin(msg('capacity.block.parkingLines')).brief = [];
  const byUse = Map.groupBy(lines, (line) => {
    const usual = usualParking(day, line, passages.get(line.id) ?? []);
    return sheet.choice('parking', { usual, place: { list: 'lines', id: line.id }, of: line.id });
  });

  sheet.begin(msg('option.parking.trains'));
  sheet.wagonLength();
  // Lines with no drawn trains are dealt out to the directions in turn.
  const served = (byUse.get('trains') ?? []).map(({ id }, n) => {
    const ways = Map.groupBy(passages.get(id)?.filter(isHandled) ?? [], ({ train, side }) => directionOf(train, side));
    return [...ways].sort((a, b) => b[1].length - a[1].length)[0]?.[0] ?? directions[n % directions.length]?.id;
  });
  const rows = directions
    .map((direction) => {
      const place = { list: 'directions', id: direction.id } as const;
      return {
        count: sheet.input(
          'nPark',
          counted(served.filter((id) => id === direction.id).length),
          place,
          nameOfDirection(direction),
        ),
        length: sheet.input(
          'ltr_freight',
          counted(longestTrain(day, direction, 'freight')),
          place,
          nameOfDirection(direction),
        ),
      };
    })
    .filter(({ count }) => count.value !== 0);
  sheet.list(
    'nPark',
    rows.map(({ count }) => count),
  );
  sheet.list(
    'ltr',
    rows.map(({ length }) => length),
  );
  sheet.apply(50);
  for (const [use, formula] of [
    ['sorting', 51],
    ['loading', 52],
    ['storage', 53],
  ] as const) {
    const block = sheet.begin(msg(`option.parking.${use}`));
    sheet.list(
      'lu',
      (byUse.get(use) ?? []).map(({ id }) => sheet.input('lu', undefined, { list: 'lines', id }, id)),
    );
    block.brief = [sheet.apply(formula)];
  }
  sheet.begin(msg('word.total'));
  return {
    kind: 'parking',
    id: '',
    title: msg('capacity.kind.parking'),
    blocks: sheet.blocks,
    ratings: [],
    results: [sheet.apply(54)],
  };
}
