// An app and its dependencies may each have a copy of this package, from different releases, and one
// copy may nest a validator of another: `arrayOf(userShape)`. This file is the contract between them.
// Copies of one build do not need it: they find each other's checks under `OWN_CHECKS`.
//
// Our `validator` functions have a list of *shared checks* in `_vueTypes_checkList`. Another copy may:
// - read the data of each check, and of the rules of its members, as walk/check.ts declares them;
// - copy a check with `isLoose: true`;
// - call `run(value, host)`. The check then runs in its own copy's walk, and uses only `Host`.
//
// Published copies rely on these names, so they must never change. test/releases runs a copy of each
// version of the contract against this code.
import type { Step } from '../result/place.js'
import type { Check } from '../walk/check.js'

/** A copy reads this first. For a check of a later version, it reads no more and accepts any value. */
export const CONTRACT_VERSION = 1

/** What the nesting copy provides to a shared check. */
export interface Host {
  props: object
  /** A check sets this if it has caught an error, which makes its failure uncertain. */
  hasThrown: boolean
  /** Reports a problem at a path inside the value. */
  fail(problem: { kind: 'schemaIssue'; message: string }, path: Step[]): void
  /** Returns the value behind Vue's proxies. */
  asComponentSees?(value: unknown): unknown
}

export type SharedCheck = Check & { contract: number }
