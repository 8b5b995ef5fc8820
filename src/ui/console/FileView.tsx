import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { exactText, toBase64 } from '../../cargo/file-contents.ts';
import { nameOf } from '../../common/paths.ts';
import { formatSize } from '../../common/text.ts';
import { saveFile } from '../page/dom.ts';
import { isNetpbm, readNetpbm, type Pixels } from './netpbm.ts';

interface ShownFile {
  path: string;
  bytes: Uint8Array;
}

const PREVIEW_CHARACTERS = 4000;
/** A smaller picture is enlarged, by a whole factor, to about this many pixels across. */
const LEAST_SIZE = 160;

const SIGNATURES: [opening: RegExp, type: string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^RIFF[^]{4}WEBP/, 'image/webp'],
  [/^BM[^]{4}\0{4}/, 'image/bmp'],
];

function imageType({ path, bytes }: ShownFile): string | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 12));
  const signed = SIGNATURES.find(([pattern]) => pattern.test(opening))?.[1];
  const extension = /\.(svg|png|bmp)$/i.exec(path)?.[1]?.toLowerCase();
  return signed ?? (extension && `image/${extension.replace('svg', 'svg+xml')}`);
}

const shownWidth = (width: number, height: number): number =>
  width * Math.max(1, Math.floor(LEAST_SIZE / Math.max(width, height)));

function Drawn({ path, pixels }: { path: string; pixels: Pixels }): JSX.Element {
  const { width, height, rgba } = pixels;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    canvas.current?.getContext('2d')?.putImageData(new ImageData(rgba, width, height), 0, 0);
  }, [pixels]);
  const style = { width: `${shownWidth(width, height)}px` };
  return <canvas ref={canvas} role="img" aria-label={path} {...{ width, height, style }} />;
}

/** In an `img`, an SVG runs no script and fetches nothing. The page's policy allows `data:` there. */
function Decoded(props: ShownFile & { type: string; onFault(): void }): JSX.Element {
  const { path, bytes, type, onFault } = props;
  const source = useMemo(() => `data:${type};base64,${toBase64(bytes)}`, [bytes]);
  const enlarge = ({ currentTarget: image }: { currentTarget: HTMLImageElement }): void => {
    const { naturalWidth: width, naturalHeight: height } = image;
    if (width > 0) image.style.width = `${shownWidth(width, height)}px`;
  };
  return <img src={source} alt={path} onLoad={enlarge} onError={onFault} />;
}

function Preview(file: ShownFile): JSX.Element {
  const { path, bytes } = file;
  const [undecodable, setUndecodable] = useState<Uint8Array>();
  const pixels = useMemo(() => (isNetpbm(bytes) ? readNetpbm(bytes) : undefined), [bytes]);
  const text = useMemo(() => exactText(bytes), [bytes]);
  const type = imageType(file);
  if (typeof pixels === 'object') return <Drawn path={path} pixels={pixels} />;
  if (type && undecodable !== bytes) {
    return <Decoded {...file} type={type} onFault={() => setUndecodable(bytes)} />;
  }
  const needs = type?.includes('svg') ? ' An SVG needs xmlns="http://www.w3.org/2000/svg".' : '';
  const fault = type
    ? `The browser finds it malformed.${needs}`
    : /\.p[abgnp]m$/i.test(path) && pixels;
  return (
    <>
      {fault && <p>This cannot be shown as a picture. {fault}</p>}
      {text && <pre tabIndex={0}>{text.slice(0, PREVIEW_CHARACTERS)}</pre>}
      {text && text.length > PREVIEW_CHARACTERS && <p>Save the file to read the rest.</p>}
    </>
  );
}

/** A file's name, a way to save it, and its picture or the start of its text. */
export function FileView({ path, bytes }: ShownFile): JSX.Element {
  const save = (): void => saveFile(nameOf(path), bytes.slice());
  return (
    <figure class="file-view">
      <figcaption>
        <code>{path}</code> <span>{formatSize(bytes.length)}</span>
        <button type="button" class="link" aria-label={`Save ${path}`} onClick={save}>
          Save
        </button>
      </figcaption>
      <Preview path={path} bytes={bytes} />
    </figure>
  );
}
