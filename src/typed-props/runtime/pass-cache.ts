// Vue calls all validators of a component at each update, and many components get the same data. So
// large data is not read again for a while. Each check has its own notes, which thus end with its type.
import { MAX_PROBLEMS, type Check, type Finding, type Place } from '../../checks/tools.js'
import { unique } from '../../utils.js'
import { toRawObject, PlainWalk } from './plain.js'
import { currentRender, isTrusted, now, type Render } from './render.js'

/** Data with fewer items and fields than this is read at each call. */
const LARGE = 500

/** A walk that has found this many noted failures again has enough to warn of. */
const MAX_FOUND_AGAIN = 16

interface CacheEntry {
  render: Render
  /** The number of items that the value had. A test may add one and mount again within one render. */
  itemCount: number | undefined
  /** It ends with its render. So does a note that rests on it. */
  expiresWithRender: boolean
  /** For a failure, the parts that had a problem. It is no verdict: those are read again. */
  failedAt?: Place[]
}

export class CountingWalk extends PlainWalk {
  /** The items and fields that it has come to. */
  size = 0
  foundAgain = 0
  usesExpiringEntry = false
  /** An object in a web is as large as the web, and passes only if that does. So its note waits. */
  readonly deferredWrites: ((hasPassed: boolean) => void)[] = []
  private largeSince?: number

  count(parts: number): void {
    this.size += parts
    if (this.size >= LARGE) this.largeSince ??= now()
  }

  end(hasPassed: boolean): void {
    if (this.largeSince === undefined) return
    for (const write of this.deferredWrites) write(hasPassed)
    currentRender().cost += now() - this.largeSince
  }
}

/** A check that counts the parts of an object. With `only`, it may leave all others unread. */
export type PartsCheck = Check & { run(value: unknown, walk: CountingWalk, only?: Place[]): void }

/** The first parts of the value at `top` that have a problem. */
function partsWith(findings: Finding[], top: Place): Place[] {
  const places = findings.slice(0, MAX_PROBLEMS + 1).map(({ place }) => {
    while (place.parent && place.parent !== top) place = place.parent
    return place
  })
  return unique(places).filter(({ parent }) => parent === top)
}

const itemCountOf = (value: unknown): number | undefined =>
  Array.isArray(value) ? value.length : undefined

export function withPassCache(check: PartsCheck): Check {
  /** There is none until something is large, which spares small data the search. */
  let entries: WeakMap<object, CacheEntry> | undefined

  function writeEntry(value: unknown, expiresWithRender: boolean, failedAt?: Place[]): void {
    const [object, render] = [toRawObject(value) as object, currentRender()]
    const all = (entries ??= new WeakMap())
    // A web leads to an object twice, and may show its failure only once.
    if (all.get(object)?.failedAt) return
    all.set(object, {
      render,
      itemCount: itemCountOf(object),
      expiresWithRender,
      failedAt,
    })
    if (expiresWithRender) render.atEnd.push(() => all.delete(object))
  }

  /** Tells whether the note still holds. */
  function reuseEntry(
    { expiresWithRender, failedAt }: CacheEntry,
    value: unknown,
    walk: CountingWalk,
  ): boolean {
    walk.count(LARGE)
    walk.usesExpiringEntry ||= expiresWithRender
    if (!failedAt || walk.foundAgain >= MAX_FOUND_AGAIN) return true
    const known = walk.problems.length + walk.pending.length
    check.run(value, walk, failedAt)
    const isFound = walk.problems.length + walk.pending.length > known
    if (isFound) walk.foundAgain++
    else entries?.delete(toRawObject(value) as object)
    return isFound
  }

  function recordResult(
    value: unknown,
    found: Finding[],
    isInCycle: boolean,
    walk: CountingWalk,
  ): void {
    const failedAt = found.length ? partsWith(found, walk.place) : undefined
    // A check that is cut short is no pass.
    if (!failedAt && walk.isFull) return
    const write = (hasPassed: boolean): void =>
      writeEntry(value, !!failedAt || !hasPassed || walk.usesExpiringEntry, failedAt)
    if (isInCycle) walk.deferredWrites.push(write)
    else write(true)
  }

  function run(value: unknown, walk: CountingWalk): void {
    if (typeof value !== 'object' || !value) return check.run(value, walk)
    const known = entries?.get(toRawObject(value) as object)
    const isValid =
      known &&
      isTrusted(known.render) &&
      (known.failedAt || known.itemCount === itemCountOf(toRawObject(value)))
    if (isValid && reuseEntry(known, value, walk)) return

    const { size, problems, pending } = walk
    const found = problems.length
    const pendingBefore = pending.length
    check.run(value, walk)
    const isInCycle = pending.length > pendingBefore
    if (isInCycle || walk.size - size >= LARGE)
      recordResult(value, problems.slice(found), isInCycle, walk)
  }

  return { ...check, run }
}
