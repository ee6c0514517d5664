// The checks of 8.0.0 and 8.1.0 predate the contract between copies. They expect the whole private
// `Walk` of their own release, so this class has the members of both, under their names of that time.
import { Walk } from '../walk/walk.js'
import type { Host } from './contract.js'

/** The members that those releases use. If a rename in `Walk` removes one, add an alias below. */
type LegacyMembers = Record<
  | 'asComponentSees'
  | 'asSeen'
  | 'dependsOnProxies'
  | 'depth'
  | 'doubts'
  | 'isFull'
  | 'isSeenDifferently'
  | 'maxProblems'
  | 'open'
  | 'peek'
  | 'pending'
  | 'place'
  | 'problems'
  | 'read'
  | 'retries'
  | 'room'
  | 'unwrap',
  unknown
>

export class LegacyWalk extends Walk implements Host, LegacyMembers {
  readonly asSeen = this.asComponentSees
  readonly doubts = this.pending
  readonly open = this.unwrap
  readonly retries = 0
  /** This is the name of `maxProblems` in 8.0.0. Both releases only ever raise that limit. */
  readonly room = this.maxProblems

  get isFull(): boolean {
    return this.hasTooManyProblems && this.problems.length > this.room
  }
}
