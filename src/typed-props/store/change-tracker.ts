// Tracks changes to everything that the worker has read from disk.
import { compareFingerprints, fingerprintOf, isGlobalText } from '../extract/fingerprint.js'
import { isTextDependency, pathOf } from '../extract/fingerprint.js'
import type { FileDependency, Fingerprint } from '../extract/fingerprint.js'

export class ChangeTracker {
  readonly fingerprints = new Map<FileDependency, Fingerprint>()
  /** Increases with every change. A table records the revision that it was extracted at. */
  revision = 0
  /** The revision of the last change that may affect any type. */
  private lastGlobalChange = 0
  /** For each edited file, the revision of its last edit. */
  private readonly lastEdits = new Map<string, number>()

  /** The files whose text has been read. */
  get files(): string[] {
    return [...this.fingerprints.keys()].filter(isTextDependency).map(pathOf)
  }

  /** Takes in fingerprints, and returns the dependencies that were known with another content. */
  merge(fingerprints: Iterable<[FileDependency, Fingerprint]>): FileDependency[] {
    const changed: FileDependency[] = []
    for (const [dependency, after] of fingerprints) {
      const before = this.fingerprints.get(dependency) ?? after
      this.fingerprints.set(dependency, after)
      const change = compareFingerprints(dependency, before, after)
      if (change === 'none') continue
      changed.push(dependency)
      this.lastEdits.set(pathOf(dependency), ++this.revision)
      if (change === 'global') this.lastGlobalChange = this.revision
    }
    return changed
  }

  /** Compares all known dependencies with the disk, and returns those that have changed. */
  scan(): FileDependency[] {
    const current = [...this.fingerprints].map(
      ([dependency, known]): [FileDependency, Fingerprint] => [
        dependency,
        fingerprintOf(dependency, known),
      ],
    )
    return this.merge(current)
  }

  /** Compares one dependency with the disk. Returns `undefined` if it is not a known one. */
  differsOnDisk(dependency: FileDependency): boolean | undefined {
    const known = this.fingerprints.get(dependency)
    return known === undefined ? undefined : known !== fingerprintOf(dependency, known)
  }

  /** Counts as a change to everything. */
  invalidateAll(): void {
    this.lastGlobalChange = ++this.revision
  }

  wasEditedSince(revision: number, file: string): boolean {
    return (this.lastEdits.get(file) ?? 0) > revision
  }

  /** Whether a change after `revision` may affect the types that are declared in `sources`. */
  affects(revision: number, sources: string[]): boolean {
    if (this.lastGlobalChange > revision) return true
    return revision < this.revision && sources.some((file) => this.wasEditedSince(revision, file))
  }
}

/** Returns the files among these dependencies whose every edit may affect any type. */
export const globalFilesIn = (dependencies: [FileDependency, Fingerprint][]): string[] =>
  dependencies
    .filter(
      ([dependency, fingerprint]) => isTextDependency(dependency) && isGlobalText(fingerprint),
    )
    .map(([dependency]) => pathOf(dependency))
