// What a host offers if it buffers output itself. A buffer in a unit is lost when a signal ends the process, so such a
// host is given each record as soon as it is complete. These are not part of the public `Host`.

import type { Host, HostFile } from "./host";

export interface WriteBehindFile extends HostFile {
  /** Writes the bytes between `from` and `to`, all or none, perhaps later. The file's other methods see them at once. */
  hold(bytes: Uint8Array, from: number, to: number, at: number): void;
  flush(): void;
  /** Starts a record that takes several calls. If it is never ended, the file is to be cut back to `size` bytes. */
  beginRecord(size: number): void;
  endRecord(): void;
}

export interface WriteBehindHost extends Host {
  /** Delivers what `writeOutput` has held. Gives false if nothing reads standard output any more. */
  flushOutput(): boolean;
}

export const asWriteBehindFile = (file: HostFile): WriteBehindFile | undefined =>
  "hold" in file ? (file as WriteBehindFile) : undefined;

export const asWriteBehindHost = (host: Host): WriteBehindHost | undefined =>
  "flushOutput" in host ? (host as WriteBehindHost) : undefined;
