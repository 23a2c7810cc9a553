// The user's picture of the station, kept in the plan as a data address.
import { imageSize } from 'image-size';

/** Characters of base 64. The picture is saved with every edit, and travels in every PDF. */
export const MOST_PICTURE = 6_000_000;
const MOST_PIXELS = 40_000_000;
const HEAD = /^data:image\/(?:png|jpeg);base64,/;

export interface Size {
  width: number;
  height: number;
}

function measure(source: string): Size | undefined {
  if (!HEAD.test(source) || source.length > MOST_PICTURE) return undefined;
  try {
    const letters = atob(source.replace(HEAD, ''));
    const bytes = new Uint8Array(letters.length).map((_, n) => letters.charCodeAt(n));
    const { width, height, type, orientation = 1 } = imageSize(bytes);
    if ((type !== 'png' && type !== 'jpg') || !(width * height > 0 && width * height <= MOST_PIXELS)) return undefined;
    // A camera's orientations 5 to 8 lay the picture on its side.
    return orientation > 4 ? { width: height, height: width } : { width, height };
  } catch {
    return undefined;
  }
}

let last: { source: string; size: Size | undefined } | undefined;

/** In pixels; undefined for anything but a PNG or JPEG of a usable size. The sheet asks at every frame of a drag. */
export function pictureSize(source: string): Size | undefined {
  if (last?.source !== source) last = { source, size: measure(source) };
  return last.size;
}
