import { toSvg, type SvgImage } from '../../presentation/picture/svg';
import { TIKZ_THEME, toTikz } from '../../presentation/picture/tikz';
import { exportCaption } from '../state/headline';
import { panePictures } from '../state/selectors';
import type { PageState } from '../state/state';
import { post } from '../store';
import { readTheme } from './theme';

const MAX_PNG_SIDE = 8000;

async function toPng({ markup, width, height }: SvgImage): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const scale = Math.min(2, MAX_PNG_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

async function encode(state: PageState, format: 'svg' | 'png' | 'tex'): Promise<Uint8Array> {
  const caption = exportCaption(state);
  if (format === 'tex') {
    const { lines } = toTikz(panePictures(state, TIKZ_THEME), caption);
    return new TextEncoder().encode(`${lines.join('\n')}\n`);
  }
  const theme = readTheme();
  const image = toSvg(panePictures(state, theme), caption, theme, state.isStacked);
  return format === 'png' ? toPng(image) : new TextEncoder().encode(image.markup);
}

/** Asks the extension to save the picture as it is shown, without its highlight. */
export async function exportPicture(state: PageState, format: 'svg' | 'png' | 'tex'): Promise<void> {
  post({ type: 'savePicture', format, bytes: await encode(state, format) });
}
