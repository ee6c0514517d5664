// Creates a node that accepts the values of two others.
//
// A union of the two would do for each alone. But a value may need one for its field `route` and the
// other for its field `color`, and a union would also double the table and blur its warnings. So the two
// are merged field by field, and become a union only where they have different forms:
//
//   { route: 'home'; color: string }  and  { route: string; color: 'red' | 0 }
//   give  { route: string; color: string | 0 }
//
// One node *covers* another if it certainly accepts all of the other's values.
import { unique } from '../../../utils.js'
import type { Index, Node, ObjectNode } from '../../table.js'
import { ANY, NEVER } from '../types/context.js'

type Pair = [Index, Index]

const includesAll = <T>(all: T[] = [], some: T[] = []): boolean =>
  some.every((item) => all.includes(item))

const join = <T>(a: T[] | undefined, b: T[] | undefined): T[] | undefined =>
  a && b ? unique([...a, ...b]) : (a ?? b)

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** Whether `wide` accepts what `narrow` does, apart from the types of their children. */
function coversWithoutChildren(wide: Node, narrow: Node): boolean {
  if (wide.kind === 'instance' && narrow.kind === 'instance')
    return includesAll(wide.takes, narrow.takes) && includesAll(narrow.has, wide.has)
  if (wide.kind === 'object' && narrow.kind === 'object') {
    const lists = ['optional', 'takes', 'methods'] as const
    const isAsWide = lists.every((list) => includesAll<string>(wide[list], narrow[list]))
    return isAsWide && (!wide.isWeak || !!narrow.isWeak)
  }
  if (narrow.kind === 'pattern' && wide.kind === 'native') return wide.name === 'string'
  return 'of' in wide || isSame(wide, narrow)
}

const mergeObjects = (a: ObjectNode, b: ObjectNode): ObjectNode => ({
  ...a,
  optional: join(a.optional, b.optional),
  takes: join(a.takes, b.takes),
  methods: join(a.methods, b.methods),
  isWeak: a.isWeak && b.isWeak,
})

export class NodeMerger {
  /** The pairs that cover, or are assumed to while their children are compared, in that order. */
  private readonly covering = new Set<string>()
  private readonly notCovering = new Set<string>()
  private readonly merged = new Map<string, Index>()

  /** New nodes are appended to `nodes`. */
  constructor(private readonly nodes: Node[]) {}

  merge(a: Index, b: Index): Index {
    if (this.covers(a, b)) return a
    if (this.covers(b, a)) return b
    let index = this.merged.get(`${a} ${b}`)
    if (index === undefined) {
      // The index is reserved first, because a type may contain itself.
      this.merged.set(`${a} ${b}`, (index = this.nodes.push(ANY) - 1))
      this.nodes[index] = this.mergeChildren(a, b) ?? this.toUnion(a, b)
    }
    return index
  }

  private mergeChildren(a: Index, b: Index): Node | undefined {
    const [first, second] = [this.nodes[a], this.nodes[b]]
    const of = this.pairChildren(a, b)?.map((pair) => this.merge(...pair))
    if (!of || !('of' in first)) return
    const areObjects = first.kind === 'object' && second.kind === 'object'
    return { ...(areObjects ? mergeObjects(first, second) : first), of }
  }

  private toUnion(a: Index, b: Index): Node {
    const members = this.membersOf(a)
    const of = [...members]
    for (const added of this.membersOf(b)) {
      if (members.some((member) => this.covers(member, added))) continue
      const at = members.findIndex((member, at) => of[at] === member && this.isTwin(member, added))
      if (at < 0) of.push(added)
      else of[at] = this.merge(members[at], added)
    }
    return { kind: 'union', of }
  }

  private membersOf(index: Index): Index[] {
    const node = this.nodes[index]
    return node.kind === 'union' ? node.of : [index]
  }

  /** Whether two members stand for the same one: they have the same form and the same tags. */
  private isTwin(a: Index, b: Index): boolean {
    return !!this.pairChildren(a, b)?.every(
      (pair) => this.nodes[pair[1]].kind !== 'values' || this.covers(...pair),
    )
  }

  /** Pairs the children of two containers, or returns `undefined` if they have different forms. */
  private pairChildren(a: Index, b: Index): Pair[] | undefined {
    const [first, second] = [this.nodes[a], this.nodes[b]]
    if (!('of' in first && 'of' in second) || first.kind === 'union' || first.except) return
    if (first.kind !== second.kind || first.of.length !== second.of.length) return
    if (first.kind === 'object' && second.kind === 'object') return this.pairFields(first, second)
    if (first.kind === 'tuple' && second.kind === 'tuple' && !isSame(first.rest, second.rest))
      return
    return first.of.map((child, at) => [child, second.of[at]])
  }

  private pairFields(a: ObjectNode, b: ObjectNode): Pair[] | undefined {
    const count = a.keys.length
    if (count !== b.keys.length || !includesAll(a.keys, b.keys)) return
    const pairs = a.of.map((child, at): Pair => [
      child,
      b.of[at < count ? b.keys.indexOf(a.keys[at]) : at],
    ])
    // The key types of index signatures have to be equal, since a wider one would check more fields.
    const keyTypes = pairs.slice(count).filter((_, at) => at % 2 === 0)
    if (keyTypes.every(([one, other]) => isSame(this.nodes[one], this.nodes[other]))) return pairs
  }

  private covers(wide: Index, narrow: Index): boolean {
    const { covering, notCovering } = this
    const pair = `${wide} ${narrow}`
    if (covering.has(pair) || notCovering.has(pair)) return covering.has(pair)
    const known = covering.size
    covering.add(pair)
    if (this.compare(wide, narrow)) return true
    // What was found in the meantime may rest on the assumption that has just failed.
    const doubtful = covering.size === known + 1 ? [pair] : [...covering].slice(known)
    for (const one of doubtful) covering.delete(one)
    notCovering.add(pair)
    return false
  }

  private compare(a: Index, b: Index): boolean {
    const [wide, narrow] = [this.nodes[a], this.nodes[b]]
    if (narrow === NEVER || wide === NEVER) return narrow === NEVER
    if (wide.kind === 'any') return true
    if (narrow.kind === 'union') return narrow.of.every((member) => this.covers(a, member))
    if (narrow.kind === 'values') return narrow.values.every((value) => this.takes(a, value))
    if (wide.kind === 'union') return wide.of.some((member) => this.covers(member, b))
    const pairs = 'of' in wide ? this.pairChildren(a, b) : []
    return (
      !!pairs && coversWithoutChildren(wide, narrow) && pairs.every((pair) => this.covers(...pair))
    )
  }

  private takes(index: Index, value: string | number | boolean): boolean {
    const node = this.nodes[index]
    if (node.kind === 'union') return node.of.some((member) => this.takes(member, value))
    if (node.kind === 'values') return node.values.includes(value)
    return node.kind === 'any' || (node.kind === 'native' && node.name === typeof value)
  }
}
