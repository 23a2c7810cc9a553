// The title block of art. 13(6).
import type { Plan } from '../../plan/schema.ts';
import { SIGNER_ROLES, type SignerRole } from '../../plan/vocabulary.ts';
import { COLUMNS, widthOfColumn } from '../geometry.ts';
import { GREY, INKS, TRAIN_COLOURS } from '../inks.ts';
import { box, type Box, rectangle, type Shape, type Text } from '../shapes.ts';
import { cell, ro } from '../text.ts';

const WIDTH = widthOfColumn(COLUMNS.dwell);
const ROLE_WIDTH = 62;
const HEAD_HEIGHT = 28;
const SIGNER_HEIGHT = 12.5;
export const TITLE_BLOCK_HEIGHT = HEAD_HEIGHT + SIGNER_ROLES.length * SIGNER_HEIGHT;

/** A signer's name, date and signature, side by side. */
export function signatureCell(role: SignerRole, top: number): Box {
  const y = top + HEAD_HEIGHT + SIGNER_ROLES.indexOf(role) * SIGNER_HEIGHT;
  return box(COLUMNS.dwell.left + ROLE_WIDTH, y, WIDTH - ROLE_WIDTH, SIGNER_HEIGHT);
}

function thirds({ left, top, right, bottom }: Box): [name: Box, date: Box, signature: Box] {
  return [
    { left, top, right: left + 66, bottom },
    { left: left + 66, top, right: left + 96, bottom },
    { left: left + 96, top, right, bottom },
  ];
}

/** What a digital signature shows in its cell. */
export function signatureTexts(area: Box, signer: string, date: string, issuer: string | undefined): Text[] {
  const [nameArea, dateArea, signatureArea] = thirds(area);
  const colour = TRAIN_COLOURS.passenger;
  const source = issuer === undefined ? ro('title.selfSigned') : ro('title.issuer', { issuer });
  return [
    ...cell(signer, nameArea, { size: 3.8, bold: true, colour, align: 'middle' }),
    ...cell(date, dateArea, { size: 3.2, colour, align: 'middle' }),
    ...cell(
      ro('title.signedDigitally'),
      { ...signatureArea, top: area.top + 1, bottom: area.top + 5.5 },
      { size: 3.2, bold: true, colour, align: 'middle' },
    ),
    ...cell(source, { ...signatureArea, top: area.top + 5.5 }, { colour, align: 'middle' }),
  ];
}

export function drawTitleBlock({ station, period, revision }: Plan, top: number): Shape[] {
  const { left } = COLUMNS.dwell;
  const shapes: Shape[] = [];
  const field = (name: string, value: string | undefined, area: Box, size: number): void => {
    shapes.push(rectangle(area, INKS.rule), ...cell(name, { ...area, bottom: area.top + 4 }, { colour: GREY }));
    shapes.push(...cell(value ?? '', { ...area, top: area.top + 3.8 }, { size, bold: true }));
  };
  field(ro('title.plan'), station.name, box(left, top, WIDTH - 58, 12), 5.5);
  field(ro('title.region'), station.region, box(left + WIDTH - 58, top, 58, 12), 3.6);
  field(ro('title.period'), period, box(left, top + 12, ROLE_WIDTH, 10.5), 3.2);
  field(ro('title.code'), station.code, box(left + ROLE_WIDTH, top + 12, 33, 10.5), 3.2);
  field(ro('title.revision'), revision, box(left + ROLE_WIDTH + 33, top + 12, 33, 10.5), 3.2);
  field(ro('title.scale'), ro('title.scaleValue'), box(left + ROLE_WIDTH + 66, top + 12, 30, 10.5), 3.2);
  field(ro('title.copy'), undefined, box(left + WIDTH - 58, top + 12, 58, 10.5), 3.2);

  shapes.push(rectangle(box(left, top + 22.5, WIDTH, 5.5), INKS.shade));
  thirds(box(left + ROLE_WIDTH, top + 22.5, WIDTH - ROLE_WIDTH, 5.5)).forEach((area, n) => {
    const key = (['title.name', 'title.date', 'title.signature'] as const)[n] ?? 'title.name';
    shapes.push(rectangle(area, INKS.rule), ...cell(ro(key), area, { bold: true, align: 'middle' }));
  });
  for (const role of SIGNER_ROLES) {
    const area = signatureCell(role, top);
    const roleArea = { ...area, left, right: area.left };
    shapes.push(...[roleArea, ...thirds(area)].map((part) => rectangle(part, INKS.rule)));
    const body = role === 'checked' || role === 'approved' ? ro(`title.${role}`) : '';
    shapes.push(
      ...cell(ro(`signer.${role}`), body ? { ...roleArea, top: area.top + 0.8, bottom: area.top + 5.4 } : roleArea, {
        size: 3.2,
        bold: true,
      }),
    );
    shapes.push(...cell(body, { ...roleArea, top: area.top + 5.2 }));
  }
  return [...shapes, rectangle(box(left, top, WIDTH, TITLE_BLOCK_HEIGHT), INKS.frame)];
}
