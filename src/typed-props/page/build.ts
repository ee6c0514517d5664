// Turns the nodes of a table into the library's own validators.
import type { Check } from '../../checks/walk/check.js'
import {
  any,
  arrayOf,
  lazy,
  mapOf,
  objectOf,
  oneOf,
  oneOfType,
  setOf,
  shape,
  toType,
  tuple,
} from '../../index.js'
import type { VueTypeDef } from '../../index.js'
import type { Index, NativeName, Node, ObjectNode, Table } from '../table.js'
import * as lookalikes from './lookalikes.js'

type Built = Pick<VueTypeDef, 'validator'> & { isRequired: object }

const { forgiving, orEmpty, standIn, withChecks } = lookalikes

const UNDEFINED = standIn('undefined', (value) => value === undefined)

const CONSTRUCTORS: Record<Exclude<NativeName, 'object'>, unknown> = {
  bigint: BigInt,
  boolean: Boolean,
  Date: standIn('Date', lookalikes.looksLikeDate),
  function: Function,
  null: [null],
  number: Number,
  string: String,
  symbol: Symbol,
  undefined: UNDEFINED,
}

const fromOptions = (options: object): Built => toType('type', options)
const fromChecks = (checks: Check[]): Built => fromOptions(withChecks(...checks))

export class Builder {
  private readonly built = new Map<Index, Built>()
  private readonly underway = new Set<Index>()

  constructor(private readonly table: Table) {}

  takesAnything(index: Index): boolean {
    const node = this.table.nodes[index]
    return node.kind === 'union'
      ? node.of.some((member) => this.takesAnything(member))
      : node.kind === 'any'
  }

  build(index: Index): Built {
    let validator = this.built.get(index)
    if (!validator) {
      this.underway.add(index)
      validator = this.takesAnything(index) ? any() : this.fromNode(this.table.nodes[index])
      this.underway.delete(index)
      this.built.set(index, validator)
    }
    return validator
  }

  /** A union holds its shapes directly, so that it sees their tags. */
  private member(index: Index): Built {
    return this.underway.has(index) ? lazy(() => this.build(index)) : this.build(index)
  }

  /** Every way to a recursive object is lazy, so that an object in a web is checked once. */
  private part(index: Index): Built {
    const { nodes, recursive } = this.table
    const isLazy = ['object', 'union'].includes(nodes[index].kind) && recursive.includes(index)
    return isLazy ? lazy(() => this.build(index)) : this.member(index)
  }

  private item(index: Index): object {
    return this.table.isStrict ? this.part(index).isRequired : this.part(index)
  }

  /** Without `strictNullChecks`, a required field has to be there, but may be empty. */
  private requiredField(index: Index): object {
    const part = this.part(index)
    if (this.table.isStrict || this.takesAnything(index)) return part.isRequired
    // A list stays a `oneOf`, since it may be the tag of a union.
    if (this.table.nodes[index].kind === 'values') return fromChecks(orEmpty(part)).isRequired
    return oneOfType([part, null, fromOptions({ type: UNDEFINED })]).isRequired
  }

  private fromNode(node: Node): Built {
    switch (node.kind) {
      case 'any':
        return any()
      case 'native':
        return node.name === 'object' ? anyObject() : fromOptions({ type: CONSTRUCTORS[node.name] })
      case 'opaque':
        // The name `Object` has a meaning of its own in a `type`.
        return fromOptions({
          type: standIn(node.name.replace(/^Object$/, '{}'), (value) => value != null),
        })
      case 'values':
        return oneOf(node.values)
      case 'union':
        return oneOfType(node.of.map((index) => this.member(index)))
      case 'object':
        return this.fromObject(node)
    }
    const items = node.of.map((index) => this.item(index))
    switch (node.kind) {
      case 'array':
        return arrayOf(items[0])
      case 'tuple':
        return tuple(items)
      case 'set':
        return fromChecks(forgiving(setOf(items[0]), lookalikes.looksLikeCollection(Set)))
      case 'map':
        return fromChecks(forgiving(mapOf(items[0], items[1]), lookalikes.looksLikeCollection(Map)))
      case 'record':
        return fromChecks(forgiving(objectOf(items[0]), lookalikes.looksLikeRecord))
      case 'numberRecord':
        return fromChecks(forgiving(objectOf(items[0]), lookalikes.looksLikeNumberRecord))
    }
  }

  private fromObject(node: ObjectNode): Built {
    const { keys, of, required, rest } = node
    const fields = keys.map((key, at) => [
      key,
      required.includes(key) ? this.requiredField(of[at]) : this.part(of[at]),
    ])
    const isLookalike = lookalikes.looksLikeObject(node)
    // It runs as a loose shape. A prop table shows the type as it was written, without "other keys".
    const checks: Check[] = forgiving(shape(Object.fromEntries(fields)).loose, isLookalike).map(
      (check) => ({ ...check, isLoose: false }),
    )
    if (rest !== undefined && !this.takesAnything(rest)) {
      checks.push(...forgiving(objectOf(this.part(rest)), isLookalike))
    }
    return fromChecks(checks)
  }
}

/** It has no fields to show, so a prop table goes by its `type`, as for a check of the user's. */
const anyObject = (): Built =>
  fromChecks(
    forgiving(shape({}).loose, lookalikes.isNoPrimitive).map(({ run }) => ({ kind: 'user', run })),
  )
