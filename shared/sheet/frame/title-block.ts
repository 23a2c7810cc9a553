// The title block of art. 13(6).
import { revisionOf } from '../../plan/revision.ts';
import type { Plan } from '../../plan/schema.ts';
import { type Copy, SIGNER_ROLES, type SignerRole, type Subject } from '../../plan/vocabulary.ts';
import { GREY, INKS, TRAIN_COLOURS } from '../inks.ts';
import { box, type Box, rectangle, type Shape, type Text } from '../shapes.ts';
import { cell, ro } from '../text.ts';
import { drawDraftStamp } from './draft.ts';

/** With the margin, it fits the front of the folded sheet. */
export const TITLE_BLOCK_WIDTH = 176;
const ROLE_WIDTH = 56;
const SIDE_WIDTH = 46;
const HEAD_HEIGHT = 28;
const SIGNER_HEIGHT = 14;
export const TITLE_BLOCK_HEIGHT = HEAD_HEIGHT + SIGNER_ROLES.length * SIGNER_HEIGHT;

/** A signer's name, date and signature, side by side. */
export function signatureCell(role: SignerRole, { left, top }: Box): Box {
  const y = top + HEAD_HEIGHT + SIGNER_ROLES.indexOf(role) * SIGNER_HEIGHT;
  return box(left + ROLE_WIDTH, y, TITLE_BLOCK_WIDTH - ROLE_WIDTH, SIGNER_HEIGHT);
}

function thirds({ left, top, right, bottom }: Box): [name: Box, date: Box, signature: Box] {
  return [
    { left, top, right: left + 53, bottom },
    { left: left + 53, top, right: left + 74, bottom },
    { left: left + 74, top, right, bottom },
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
      { ...signatureArea, top: area.top + 0.6, bottom: area.top + 4.8 },
      { size: 3.2, bold: true, colour, align: 'middle' },
    ),
    ...cell(source, { ...signatureArea, top: area.top + 4.6 }, { colour, align: 'middle' }),
  ];
}

const copyField = ({ right, top }: Box): Box => box(right - SIDE_WIDTH, top + 12, SIDE_WIDTH, 10.5);

function fieldValue(value: string, area: Box, size: number): Text[] {
  return cell(value, { ...area, top: area.top + 3.8 }, { size, bold: true });
}

export function drawCopyNumber(titleBlock: Box, copy: Copy): Shape[] {
  return fieldValue(ro('copies.ofThree', { copy }), copyField(titleBlock), 3.2);
}

export function drawTitleBlock(plan: Plan, whole: Box, errors: number, subject: Subject = 'plan'): Shape[] {
  const { station, period } = plan;
  const { left, top, right } = whole;
  const shapes: Shape[] = [];
  const field = (name: string, value: string | undefined, area: Box, size = 3.2): void => {
    shapes.push(rectangle(area, INKS.rule), ...cell(name, { ...area, bottom: area.top + 4 }, { colour: GREY }));
    shapes.push(...fieldValue(value ?? '', area, size));
  };
  const region = box(right - SIDE_WIDTH - 21, top, SIDE_WIDTH + 21, 12);
  field(
    ro(subject === 'plan' ? 'title.plan' : 'capacity.title'),
    station.name,
    { ...region, left, right: region.left },
    5.5,
  );
  field(ro('title.region'), station.region, region, 3.6);
  field(ro('title.period'), period, box(left, top + 12, ROLE_WIDTH, 10.5));
  field(ro('title.code'), station.code, box(left + ROLE_WIDTH, top + 12, 24, 10.5));
  field(ro('title.revision'), revisionOf(plan), box(left + ROLE_WIDTH + 24, top + 12, 29, 10.5));
  field(ro('title.scale'), subject === 'plan' ? ro('title.scaleValue') : '–', box(region.left, top + 12, 21, 10.5));
  field(ro('title.copy'), undefined, copyField(whole));

  const head = box(left, top + 22.5, TITLE_BLOCK_WIDTH, 5.5);
  shapes.push(rectangle(head, INKS.shade), rectangle(head, INKS.rule));
  if (errors > 0)
    shapes.push(...drawDraftStamp(ro('draft.short', { errors }), { ...head, right: left + ROLE_WIDTH }, 3.4));
  thirds({ ...head, left: left + ROLE_WIDTH }).forEach((area, n) => {
    const key = (['title.name', 'title.date', 'title.signature'] as const)[n] ?? 'title.name';
    shapes.push(rectangle(area, INKS.rule), ...cell(ro(key), area, { bold: true, align: 'middle' }));
  });
  for (const role of SIGNER_ROLES) {
    const area = signatureCell(role, whole);
    const roleArea = { ...area, left, right: area.left };
    shapes.push(...[roleArea, ...thirds(area)].map((part) => rectangle(part, INKS.rule)));
    const body = role === 'checked' || role === 'approved' ? ro(`title.${role}`) : '';
    const nameArea = body ? { ...roleArea, top: area.top + 1.4, bottom: area.top + 6 } : roleArea;
    shapes.push(...cell(ro(`signer.${role}`), nameArea, { size: 3.2, bold: true }));
    shapes.push(...cell(body, { ...roleArea, top: area.top + 5.6, bottom: area.bottom - 1 }));
  }
  return [...shapes, rectangle(whole, INKS.frame)];
}
