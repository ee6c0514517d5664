// Caches the results of checking large data.
//
// Vue calls all validators of a component at each update. If 3,000 row components each get the same list of
// 3,000 rows, checking it for each would read nine million rows. So a result for large data is kept, by object.
//
// Data can change in place, so a result cannot be kept for good. A pass is trusted during its *render*, which
// lasts until the next microtask, and for a short time after it (see render.ts). A failure is kept only during
// its render, as the list of the children that were bad. Those are checked again each time, so fixed data
// never warns. Each check has its own cache, which is dropped with the check when the type is edited.
import { MAX_PROBLEMS, type Check, type Finding, type Place } from '../../checks/tools.js'
import { unique } from '../../utils.js'
import { toRawObject, PlainWalk } from './plain.js'
import { currentRender, isTrusted, now, type Render } from './render.js'

/** Data with fewer items and fields than this is not cached. */
const LARGE = 500

/**
 * After confirming this many cached failures, a walk has enough problems for a warning and skips
 * the rest.
 */
const MAX_CONFIRMED_FAILURES = 16

interface CacheEntry {
  render: Render
  /** The number of items that the value had. A test may add one and mount again within one render. */
  itemCount: number | undefined
  /** True if this entry expires after the current render. Entries that depend on it expire too. */
  expiresWithRender: boolean
  /**
   * For a failure, the children that had a problem. They are checked again, since the data may have
   * been fixed.
   */
  failedAt?: Place[]
  /** True if the walk stopped inside the value, so that further children may be bad too. */
  isPartial: boolean
}

export class CountingWalk extends PlainWalk {
  /** The number of items and fields that the walk has visited. */
  size = 0
  /** The number of cached failures that were checked again and still fail. */
  confirmedFailures = 0
  /** True once the walk has used a result that holds only for this render. Its own then does too. */
  usesExpiringEntry = false
  /**
   * For cyclic data, results are cached only after the whole cycle has been checked. These
   * functions then write the entries.
   */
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

/**
 * A check that counts the children of an object. If `only` is given, it may skip all other
 * children.
 */
export type PartsCheck = Check & { run(value: unknown, walk: CountingWalk, only?: Place[]): void }

/** Returns the direct children of the value at `top` that hold problems. */
function partsWith(findings: Finding[], top: Place): Place[] {
  const places = findings.map(({ place }) => {
    while (place.parent && place.parent !== top) place = place.parent
    return place
  })
  return unique(places).filter(({ parent }) => parent === top)
}

const itemCountOf = (value: unknown): number | undefined =>
  Array.isArray(value) ? value.length : undefined

export function withResultCache(check: PartsCheck): Check {
  /** This is created for the first large value, so that small data needs no lookup. */
  let entries: WeakMap<object, CacheEntry> | undefined

  function writeEntry(
    value: unknown,
    expiresWithRender: boolean,
    isPartial: boolean,
    failedAt?: Place[],
  ): void {
    const [object, render] = [toRawObject(value) as object, currentRender()]
    const all = (entries ??= new WeakMap())
    // A cycle leads to an object twice, and only one visit may see its failure. So a failure is
    // overwritten only to complete it.
    const known = all.get(object)
    if (known?.failedAt && !(known.isPartial && failedAt)) return
    all.set(object, {
      render,
      itemCount: itemCountOf(object),
      expiresWithRender,
      failedAt,
      isPartial,
    })
    if (expiresWithRender) render.atEnd.push(() => all.delete(object))
  }

  /** Uses a cached result, and returns false if the value has to be checked in full after all. */
  function reuseEntry(
    { expiresWithRender, failedAt, isPartial }: CacheEntry,
    value: unknown,
    walk: CountingWalk,
  ): boolean {
    walk.count(LARGE)
    walk.usesExpiringEntry ||= expiresWithRender
    if (!failedAt) return true
    if (walk.confirmedFailures >= MAX_CONFIRMED_FAILURES) {
      if (walk.isPastLimit) walk.skipped = 'rest'
      return true
    }
    const known = walk.problems.length + walk.pending.length
    check.run(value, walk, failedAt.slice(0, Math.max(walk.budget, MAX_PROBLEMS) + 1))
    if (isPartial) walk.skipped = 'rest'
    const stillFails = walk.problems.length + walk.pending.length > known
    if (stillFails) walk.confirmedFailures++
    else entries?.delete(toRawObject(value) as object)
    return stillFails
  }

  function recordResult(
    value: unknown,
    findings: Finding[],
    isInCycle: boolean,
    walk: CountingWalk,
  ): void {
    const failedAt = findings.length ? partsWith(findings, walk.place) : undefined
    // Once the walk has stopped, it skips the remaining checks. This value was then
    // not really checked, so it must not be cached as a pass.
    const isPartial = walk.shouldStop()
    if (!failedAt && isPartial) return
    const write = (hasPassed: boolean): void =>
      writeEntry(value, !!failedAt || !hasPassed || walk.usesExpiringEntry, isPartial, failedAt)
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
    const problemsBefore = problems.length
    const pendingBefore = pending.length
    check.run(value, walk)
    const isInCycle = pending.length > pendingBefore
    if (isInCycle || walk.size - size >= LARGE)
      recordResult(value, problems.slice(problemsBefore), isInCycle, walk)
  }

  return { ...check, run }
}
