/** A group ends when it has had no repeat for this many ms. */
const QUIET_TIME = 1000

/** While repeats go on, they wait at most this many ms to be reported. */
const MAX_WAIT = 10_000

type Timer = ReturnType<typeof setTimeout>

interface Group {
  /** The repeats that have not been reported yet. */
  count: number
  report(count: number): void
  quietTimer?: Timer
  reportTimer?: Timer
}

function reportRepeats(group: Group): void {
  const { count } = group
  clearTimeout(group.reportTimer)
  group.count = 0
  if (count) group.report(count)
}

/** Counts the repeats of warnings. A *group* is a warning with the repeats that follow it closely. */
export class Repeats {
  private readonly groups = new Map<string, Group>()

  /** Records a warning, and returns whether it is the first of its group. */
  add(key: string, report: Group['report']): boolean {
    const known = this.groups.get(key)
    const group = known ?? { count: 0, report }
    this.groups.set(key, group)
    if (known && ++group.count === 1)
      group.reportTimer = setTimeout(() => reportRepeats(group), MAX_WAIT)
    clearTimeout(group.quietTimer)
    group.quietTimer = setTimeout(() => {
      this.groups.delete(key)
      reportRepeats(group)
    }, QUIET_TIME)
    return !known
  }
}
