// Fetches a published crate when code first uses it, and keeps it.
import { inNode } from '../../common/threads.ts';
import { download, unstored, type Bytes } from '../download.ts';
import type { Asset, Download, Manifest } from '../manifest.ts';
import type { Crate, Library } from '../types.ts';
import { packedIn, publishedName, type PackedCrate } from './crate-list.ts';
import { namesIn } from './uses.ts';

export interface FetchProgress {
  loaded: number;
  total: number;
}

/** What has failed is forgotten, so that the next job tries again. */
function kept<Value>(
  all: Map<string, Promise<Value>>,
  key: string,
  make: () => Promise<Value>,
): Promise<Value> {
  const value = all.get(key) ?? make();
  all.set(key, value);
  value.catch(() => all.get(key) === value && all.delete(key));
  return value;
}

export class CrateStore {
  /** Hears of what comes over the network, and then of nothing once it has all come. */
  onProgress?: (progress?: FetchProgress) => void;
  readonly #base: string;
  readonly #decoder: Download;
  readonly #crates: Record<string, PackedCrate>;
  readonly #libraries = new Map<string, Promise<Library>>();
  readonly #files = new Map<string, Promise<Bytes>>();
  readonly #decoding = new Map<string, Promise<void>>();
  readonly #arriving = { files: 0, loaded: 0, total: 0 };

  constructor(base: URL, { decoder, crates }: Manifest) {
    this.#base = base.href;
    this.#decoder = decoder;
    this.#crates = packedIn(crates);
  }

  /**
   * The crate with a library for each published crate that its code uses, and without the others.
   * Rejects with a `Problem` if a download fails.
   */
  async supply(crate: Crate): Promise<Crate> {
    const externs = Object.entries(crate.externs ?? {});
    if (!externs.some(([, extern]) => publishedName(extern))) return crate;
    const { paths, derives } = namesIn(crate.files);
    const isDerived = (name: string): boolean =>
      this.#crates[name]?.macros?.list.some((macro) => derives.has(macro.name)) ?? false;
    const supplied = externs.map(async ([alias, extern]) => {
      const name = publishedName(extern);
      if (!name) return [[alias, extern]];
      // A derive writes paths into the crate that offers it.
      const needs = this.#crates[name]?.needs;
      const isUsed = needs && (paths.has(alias) || needs.some(isDerived));
      return isUsed ? [[alias, await this.#library(name)]] : [];
    });
    return { ...crate, externs: Object.fromEntries((await Promise.all(supplied)).flat()) };
  }

  /** An asset as it was fetched, for a thread to unpack. */
  packed(asset: Asset): Promise<Bytes> {
    return kept(this.#files, asset.file, () => this.#fetch(asset));
  }

  /** The one member of an asset. */
  unpacked(asset: Asset): Promise<Bytes> {
    return kept(this.#files, `inside ${asset.file}`, async () => {
      const [packed, { loadDecoder, unpack }] = await Promise.all([
        this.#fetch(asset),
        import('../unpack.ts'),
      ]);
      if (!inNode) {
        await kept(this.#decoding, '', () => this.#fetch(this.#decoder).then(loadDecoder));
      }
      return (await unpack(packed, asset))[0]?.[1] as Bytes;
    });
  }

  #library(name: string): Promise<Library> {
    const { library, needs, ...assets } = this.#crates[name] as PackedCrate;
    return kept(this.#libraries, name, async () => {
      const [metadata, ...dependencies] = await Promise.all([
        this.unpacked(assets.metadata),
        ...needs.map((other) => this.#library(other)),
      ]);
      return { name: library, metadata, dependencies, code: assets.code, macros: assets.macros };
    });
  }

  async #fetch(asset: Download): Promise<Bytes> {
    const isHere = inNode || (await unstored(this.#base, [asset])).length === 0;
    if (isHere) return download(this.#base, asset, () => undefined);
    const arriving = this.#arriving;
    const report = (count: number): void => {
      arriving.loaded += count;
      this.onProgress?.({ loaded: arriving.loaded, total: arriving.total });
    };
    arriving.files += 1;
    arriving.total += asset.bytes;
    report(0);
    try {
      return await download(this.#base, asset, report);
    } finally {
      if (--arriving.files === 0) {
        arriving.loaded = arriving.total = 0;
        this.onProgress?.();
      }
    }
  }
}
