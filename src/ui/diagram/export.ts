import { download } from '../common/download';
import { resolveColor } from '../common/theme';

const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'stroke-linecap', 'font-family', 'font-weight'];
const KEPT_ATTRIBUTE = /^(x|y|width|height|rx|d|transform|viewBox|font-size|text-anchor)$/;
const PNG_SCALE = 3;

/** The picture as a file that needs no style sheet, in the present theme and at its natural size. */
function standalone(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const originals = [svg, ...svg.querySelectorAll('*')];
  [copy, ...copy.querySelectorAll('*')].forEach((element, i) => {
    const style = getComputedStyle(originals[i]);
    for (const name of element.getAttributeNames()) if (!KEPT_ATTRIBUTE.test(name)) element.removeAttribute(name);
    for (const property of PAINT) element.setAttribute(property, style.getPropertyValue(property));
  });
  const { width, height } = svg.viewBox.baseVal;
  const background = document.createElementNS(svg.namespaceURI, 'rect');
  for (const element of [copy, background]) {
    element.setAttribute('width', String(Math.ceil(width)));
    element.setAttribute('height', String(Math.ceil(height)));
  }
  background.setAttribute('fill', resolveColor('--surface-sunken'));
  copy.prepend(background);
  return new XMLSerializer().serializeToString(copy);
}

export function downloadSvg(svg: SVGSVGElement): void {
  download('subtypes.svg', new Blob([standalone(svg)], { type: 'image/svg+xml' }));
}

export async function downloadPng(svg: SVGSVGElement): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(standalone(svg))}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = image.width * PNG_SCALE;
  canvas.height = image.height * PNG_SCALE;
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The picture is too large');
  download('subtypes.png', blob);
}
