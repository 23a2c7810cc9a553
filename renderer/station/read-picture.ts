import { InputError, msg } from '../../shared/messages/index.ts';
import { WHITE } from '../../shared/sheet/inks.ts';

/** Enough for 200 dots an inch on the longest picture that a sheet shows. */
const MOST_PIXELS = 4200;
/** Characters of base 64. Well under what a plan allows, since the picture is saved with every edit. */
const WANTED_SIZE = 1_500_000;

/** Painted afresh: upright, on white, no larger than it need be, and in a form that every PDF viewer reads. */
export async function readPicture(file: File): Promise<string> {
  const bitmap = await createImageBitmap(file).catch(() =>
    Promise.reject(new InputError(msg('schematic.unreadable', { file: file.name }))),
  );
  for (let scale = Math.min(1, MOST_PIXELS / Math.max(bitmap.width, bitmap.height)); ; scale *= 0.8) {
    const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)];
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
    Object.assign(context, { fillStyle: WHITE, imageSmoothingQuality: 'high' });
    context.fillRect(0, 0, width, height);
    context.drawImage(bitmap, 0, 0, width, height);
    // A drawing stays sharp as a PNG; a scan or a photograph is only small enough as a JPEG.
    for (const type of ['image/png', 'image/jpeg']) {
      const source = canvas.toDataURL(type, 0.85);
      if (source.length <= WANTED_SIZE) return source;
    }
  }
}
