import type { Underlay } from "../drafting/model/underlay";

const [DATABASE, PICTURES] = ["linkwork", "pictures"];

type Stored = Omit<Underlay, "image"> & { readonly image: Blob };

const settled = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error!);
  });

/** A full disk shows only when the transaction ends. */
const committed = (transaction: IDBTransaction): Promise<void> =>
  new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error!);
  });

function encode(image: ImageBitmap): Promise<Blob> {
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d")!.drawImage(image, 0, 0);
  return canvas.convertToBlob({ type: "image/webp", quality: 0.9 });
}

/** The traced pictures, by their drawings' ids. They are too large for `localStorage`. */
export class PictureStore {
  private database: Promise<IDBDatabase> | undefined;
  private readonly encoded = new WeakMap<ImageBitmap, Promise<Blob>>();
  /** Encoding is slow, and must not let a later change be overtaken. */
  private lastWrite: Promise<unknown> = Promise.resolve();

  async get(id: string): Promise<Underlay | undefined> {
    await this.lastWrite;
    const stored = (await settled((await this.open()).get(id))) as Stored | undefined;
    return stored && { ...stored, image: await createImageBitmap(stored.image) };
  }

  put(id: string, underlay: Underlay): Promise<void> {
    const blob = this.encoded.get(underlay.image) ?? encode(underlay.image);
    this.encoded.set(underlay.image, blob);
    return this.inTurn(async () => {
      const stored: Stored = { ...underlay, image: await blob };
      return (await this.open("readwrite")).put(stored, id);
    });
  }

  remove(id: string): Promise<void> {
    return this.inTurn(async () => (await this.open("readwrite")).delete(id));
  }

  async ids(): Promise<string[]> {
    return (await settled((await this.open()).getAllKeys())) as string[];
  }

  private inTurn(write: () => Promise<{ transaction: IDBTransaction | null }>): Promise<void> {
    const written = this.lastWrite.then(write).then(({ transaction }) => committed(transaction!));
    this.lastWrite = written.catch(() => undefined);
    return written;
  }

  private async open(mode: IDBTransactionMode = "readonly"): Promise<IDBObjectStore> {
    if (!this.database) {
      const request = indexedDB.open(DATABASE);
      request.onupgradeneeded = () => request.result.createObjectStore(PICTURES);
      this.database = settled(request);
    }
    return (await this.database).transaction(PICTURES, mode).objectStore(PICTURES);
  }
}
