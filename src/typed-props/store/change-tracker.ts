// Tracks changes to the dependencies: the files and folders that TypeScript has read from disk.
import { fingerprintOf, hasChanged, isTextDependency, pathOf } from '../extract/fingerprint.js'
import type { FileDependency, Fingerprint } from '../extract/fingerprint.js'
import type { VueCompiler } from '../extract/seen-text.js'

/** Returns the files among these dependencies whose text has been read. */
export const filesIn = (dependencies: Iterable<FileDependency>): string[] =>
  [...dependencies].filter(isTextDependency).map(pathOf)

export class ChangeTracker {
  readonly fingerprints = new Map<FileDependency, Fingerprint>()
  /** Increases with every change. A table records the revision that it was extracted at. */
  revision = 0
  /** For each edited file, the revision of its last edit. */
  private readonly lastEdits = new Map<string, number>()

  constructor(private readonly getCompiler: () => VueCompiler) {}

  /** The files whose text has been read. */
  get files(): string[] {
    return filesIn(this.fingerprints.keys())
  }

  /** Takes in fingerprints, and returns the dependencies that were known with another content. */
  merge(fingerprints: Iterable<[FileDependency, Fingerprint]>): FileDependency[] {
    const changed: FileDependency[] = []
    for (const [dependency, after] of fingerprints) {
      const before = this.fingerprints.get(dependency) ?? after
      this.fingerprints.set(dependency, after)
      if (!hasChanged(dependency, before, after)) continue
      changed.push(dependency)
      this.lastEdits.set(pathOf(dependency), ++this.revision)
    }
    return changed
  }

  /** Compares all known dependencies with the disk, and returns those that have changed. */
  scan(): FileDependency[] {
    const current = [...this.fingerprints].map(
      ([dependency, known]): [FileDependency, Fingerprint] => [
        dependency,
        fingerprintOf(dependency, this.getCompiler, known),
      ],
    )
    return this.merge(current)
  }

  /** Compares one dependency with the disk. Returns `undefined` if it is not a known one. */
  differsOnDisk(dependency: FileDependency): boolean | undefined {
    const known = this.fingerprints.get(dependency)
    return known === undefined
      ? undefined
      : known !== fingerprintOf(dependency, this.getCompiler, known)
  }

  /** Counts as a change to everything. */
  invalidateAll(): void {
    this.revision++
  }

  wasEditedSince(revision: number, file: string): boolean {
    return (this.lastEdits.get(file) ?? 0) > revision
  }
}
