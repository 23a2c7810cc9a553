// Figures 10 and 11: a train's entry and exit.
import type { Side, TrainType } from '../../plan/vocabulary.ts';
import { span, type Span } from '../../time/span.ts';
import { stretches, TRIANGLE_HEIGHT } from '../geometry.ts';
import { type Ink, INKS, TRAIN_INKS } from '../inks.ts';
import { figure, type Figure, type Owner, rectangle } from '../shapes.ts';

const ROUTE_SETTING_HEIGHT = 2;

export interface PassageSign extends Span {
  side: Side;
  /** Seconds of route setting, drawn apart only where the station is not centralised. */
  prepare: number;
  trainType: TrainType;
  /** On a switch that the route blocks without passing it. */
  isHostile: boolean;
}

function triangle(time: Span, isRising: boolean, ink: Ink, owner?: Owner): Figure[] {
  const heightAt = (share: number): number => -TRIANGLE_HEIGHT * (isRising ? share : 1 - share);
  return stretches(time).map(({ left, right, from, to }) => {
    const points = [left, 0, right, 0];
    if (heightAt(to) < 0) points.push(right, heightAt(to));
    if (heightAt(from) < 0) points.push(left, heightAt(from));
    return figure(points, ink, owner);
  });
}

export function passageSign(sign: PassageSign, owner?: Owner): Figure[] {
  const { start, length, prepare } = sign;
  const inks = TRAIN_INKS[sign.trainType];
  const ink = sign.isHostile ? inks.hollow : inks.moving;
  const running = span(start + prepare, length - prepare);
  if (sign.side === 'departure') {
    const setting = prepare > 0 ? stretches(span(start, prepare)) : [];
    return [
      ...setting.map((part) => rectangle({ ...part, top: -ROUTE_SETTING_HEIGHT, bottom: 0 }, inks.hollow, owner)),
      ...triangle(running, false, ink, owner),
    ];
  }
  const divider = (prepare > 0 ? stretches(running) : []).map(({ left, right, from, to }) =>
    figure(
      [left, -TRIANGLE_HEIGHT * from, right, -TRIANGLE_HEIGHT * to],
      sign.isHostile ? INKS.leader : INKS.divider,
      owner,
    ),
  );
  return [...triangle(sign, true, ink, owner), ...divider];
}
