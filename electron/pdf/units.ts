export const POINTS_PER_MM = 72 / 25.4;
/** The longest side that PDF viewers accept. */
export const MAX_PAGE_POINTS = 14_400;

const colours = new Map<string, string>();

/** `#rrggbb` as the three operands of a colour operator. */
export function rgbOf(colour: string): string {
  let operands = colours.get(colour);
  if (!operands) {
    operands = [1, 3, 5].map((at) => (Number.parseInt(colour.slice(at, at + 2), 16) / 255).toFixed(3)).join(' ');
    colours.set(colour, operands);
  }
  return operands;
}
