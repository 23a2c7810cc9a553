import { eachHatchStroke, HATCH_WIDTH } from '../sheet/hatch.ts';
import type { Picture } from '../sheet/frame/picture.ts';
import { BLACK, WHITE } from '../sheet/inks.ts';
import type { Figure, Text } from '../sheet/shapes.ts';
import { type Page, shapesOf } from './page.ts';

const FONT = 'Roboto Condensed';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write control characters or half a surrogate pair. */
function escaped(content: string): string {
  return content.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? '');
}

const mm = (value: number): number => Math.round(value * 1000) / 1000;

function element(name: string, attributes: Record<string, string | number | undefined>, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? mm(value) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function figureOf(shape: Figure): string {
  const { fill = 'none', stroke, width, dash, hatch } = shape.ink;
  const outline = element(shape.ink.fill ? 'polygon' : 'polyline', {
    points: shape.points.map(mm).join(' '),
    fill,
    stroke,
    'stroke-width': width,
    'stroke-dasharray': dash?.join(' '),
  });
  if (!hatch) return outline;
  let d = '';
  eachHatchStroke(hatch, shape, (x1, y1, x2, y2) => (d += `M${mm(x1)} ${mm(y1)}L${mm(x2)} ${mm(y2)}`));
  return outline + element('path', { d, fill: 'none', stroke: stroke ?? BLACK, 'stroke-width': HATCH_WIDTH });
}

function textOf({ left, top, right, bottom, baseline, size, bold, colour, patch, text, isTurned }: Text): string {
  const ground = element('rect', {
    x: left - 0.15,
    y: top,
    width: right - left + 0.3,
    height: bottom - top,
    fill: WHITE,
  });
  // A program that ignores the embedded font still keeps each text to its width.
  const fit = { textLength: isTurned ? bottom - top : right - left, lengthAdjust: 'spacingAndGlyphs' };
  const style = { 'font-size': size, 'font-weight': bold ? 700 : undefined, fill: colour };
  const place = isTurned ? { transform: `translate(${mm(baseline)} ${mm(top)}) rotate(90)` } : { x: left, y: baseline };
  return (patch ? ground : '') + element('text', { ...place, ...style, ...fit }, escaped(text));
}

function pictureOf({ left, top, right, bottom, source, isTurned }: Picture): string {
  const [width, height] = isTurned ? [bottom - top, right - left] : [right - left, bottom - top];
  const transform = isTurned ? `translate(${mm(left)} ${mm(bottom)}) rotate(-90)` : `translate(${mm(left)} ${mm(top)})`;
  return element('image', { width, height, transform, href: source });
}

/** A page whose patches need no cutting. `fonts` are TrueType files in base 64, so that the picture needs no other file. */
export function writeSvg(
  { width, height, patches }: Page,
  title: string,
  fonts: { regular: string; bold: string },
): string {
  const face = (weight: number, data: string): string =>
    `@font-face{font-family:'${FONT}';font-weight:${weight};src:url(data:font/ttf;base64,${data})}`;
  const groups = patches.map((patch) => {
    const shapes = shapesOf(patch).map((shape) => (shape.type === 'text' ? textOf(shape) : figureOf(shape)));
    const content = [patch.picture ? pictureOf(patch.picture) : '', ...shapes].join('\n');
    return element('g', { transform: `translate(${mm(patch.dx)} ${mm(patch.dy)})` }, content);
  });
  const content = [
    element('title', {}, escaped(title)),
    element('style', {}, `${face(400, fonts.regular)}${face(700, fonts.bold)}text{font-kerning:none}`),
    element('rect', { width, height, fill: WHITE }),
    ...groups,
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xml:lang': 'ro',
    width: `${mm(width)}mm`,
    height: `${mm(height)}mm`,
    viewBox: `0 0 ${mm(width)} ${mm(height)}`,
    'font-family': `'${FONT}', 'Arial Narrow', sans-serif`,
    'stroke-linejoin': 'round',
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, content.join('\n'))}\n`;
}
