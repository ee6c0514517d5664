// What the `lazy` members of one call remember, so that a cycle ends and a shared branch is checked
// once. A value that is met again while it is being checked is assumed to pass.
import type { Problem } from './report/problem.js'
import type { Walk } from './walk.js'

/** One value, checked against one member. */
interface Visit {
  /** Its problems, with paths that start at the value. */
  problems: Problem[]
  wasRepeated?: boolean
  /** It passed on an assumption that turned out wrong. */
  isVoid?: boolean
  /** Set if the verdict depends on the proxy that the value is behind. */
  seenAs?: unknown

  // Where things stood when it began.
  pathLength: number
  problemCount: number
  passCount: number
  timesAsked: number
}

class Visits {
  /** By member, then by value. */
  private readonly all = new Map<unknown, Map<unknown, Visit>>()
  private readonly passes: Visit[] = []

  constructor(private readonly walk: Walk) {}

  /** Gives the verdict of an earlier visit again, and tells whether there was one. */
  repeat(member: unknown, value: unknown): boolean {
    const visit = this.all.get(member)?.get(value)
    if (!visit || visit.isVoid) return false
    if (visit.seenAs && visit.seenAs !== this.walk.asSeen(value)) return false
    visit.wasRepeated = true
    for (const { fault, path } of visit.problems) this.walk.fail(fault, path)
    return true
  }

  begin(member: unknown, value: unknown): Visit {
    const visit: Visit = {
      problems: [],
      pathLength: this.walk.path.length,
      problemCount: this.walk.problems.length,
      passCount: this.passes.length,
      timesAsked: this.walk.timesAsked,
    }
    const byValue = this.all.get(member) ?? new Map<unknown, Visit>()
    this.all.set(member, byValue.set(value, visit))
    return visit
  }

  end(visit: Visit, value: unknown): void {
    if (this.walk.timesAsked > visit.timesAsked) visit.seenAs = this.walk.asSeen(value)
    visit.problems = this.walk.problems
      .slice(visit.problemCount)
      .map(({ fault, path }) => ({ fault, path: path.slice(visit.pathLength) }))

    if (!visit.problems.length) this.passes.push(visit)
    else if (visit.wasRepeated) {
      for (const pass of this.passes.splice(visit.passCount)) pass.isVoid = true
    }
  }
}

const byWalk = /* @__PURE__ */ new WeakMap<Walk, Visits>()

export function visitsOf(walk: Walk): Visits {
  const visits = byWalk.get(walk) ?? new Visits(walk)
  byWalk.set(walk, visits)
  return visits
}
