// A table holds a component's prop types as a list of JSON *nodes*, such as `{ kind: 'array', of: [1] }`. This
// file turns a node into a *rule*, the form in which the core checks any member, so that typed props get the
// core's unions and wording. The rules of a node's children are created on first use, since types may recur.
import { checkLazyTarget, checkUnion, checkValues, EVERY_KIND, ruleOf } from '../../checks/tools.js'
import type { Check, Rule } from '../../checks/tools.js'
import type { RuntimeConstructor } from '../../options.js'
import { once, unique } from '../../utils.js'
import type { Index, NativeNode, Node, ObjectNode, Table } from '../table.js'
import { checkMap, checkSet } from './kinds/collections.js'
import { checkFields, type Parts } from './kinds/fields.js'
import { checkInstance } from './kinds/instance.js'
import { checkItems, checkTupleItems } from './kinds/items.js'
import { checkOtherTags } from './kinds/other-tags.js'
import { checkPattern } from './kinds/pattern.js'
import { withResultCache, type PartsCheck } from './result-cache.js'

const classNamed = (name: string): RuntimeConstructor =>
  Object.defineProperty(class {}, 'name', { value: name })

/**
 * The constructor for each native type. The core also compares a constructor's name with `typeof`,
 * which makes the entry for `undefined` work.
 */
const NATIVE_CONSTRUCTORS: Record<NativeNode['name'], unknown> = {
  bigint: BigInt,
  boolean: Boolean,
  function: Function,
  null: null,
  number: Number,
  string: String,
  symbol: Symbol,
  undefined: /* @__PURE__ */ classNamed('undefined'),
}

const ANYTHING = /* @__PURE__ */ ruleOf({}, [], true)

/**
 * Creates a rule that is decided by its check alone. `types` is only for `describeProps`, which
 * shows it if the check says nothing more exact.
 */
const ruleWith = (check: Check, ...types: unknown[]): Rule => ({
  ...ruleOf({}, [check], true),
  types: types as RuntimeConstructor[],
})

const ruleOfParts = (check: PartsCheck, ...types: unknown[]): Rule =>
  ruleWith(withResultCache(check), ...types)

class Rules {
  private readonly built = new Map<Index, Rule>()
  private readonly lazies = new Map<Index, Rule>()

  constructor(private readonly table: Table) {}

  /** Returns the rule for a node, or `undefined` if its type accepts every value. */
  at(index: Index): Rule | undefined {
    const rule = this.ruleAt(index)
    return rule === ANYTHING ? undefined : rule
  }

  /** Whether the type accepts `null` or `undefined`. */
  acceptsNullish(index: Index): boolean {
    const { types } = this.ruleAt(index)
    return types.some((type) => type === null || type === NATIVE_CONSTRUCTORS.undefined)
  }

  private ruleAt(index: Index): Rule {
    let rule = this.built.get(index)
    if (!rule) this.built.set(index, (rule = this.fromNode(this.table.nodes[index])))
    return rule
  }

  private fromNode(node: Node): Rule {
    const items = once(() => ('of' in node ? node.of.map((index) => this.part(index)) : []))
    switch (node.kind) {
      case 'native':
        return node.name in NATIVE_CONSTRUCTORS
          ? ruleOf({ type: [NATIVE_CONSTRUCTORS[node.name]] }, [], true)
          : ANYTHING
      case 'values':
        return ruleWith(checkValues(node.values), ...node.values.map((value) => value.constructor))
      case 'pattern':
        return ruleOf({ type: String }, [checkPattern(node)], true)
      case 'instance':
        return ruleWith(checkInstance(node), classNamed(node.name))
      case 'object':
        return this.fromObject(node)
      case 'union':
        return this.fromUnion(node.of)
      case 'array':
        return ruleOfParts(
          checkItems(() => items()[0]),
          Array,
        )
      case 'tuple':
        return ruleOfParts(checkTupleItems(node, items), Array)
      case 'set':
        return ruleOfParts(
          checkSet(() => items()[0]),
          Object,
        )
      case 'map':
        return ruleOfParts(checkMap(items), Object)
      default:
        // This is `any`, or a kind of node from a later release.
        return ANYTHING
    }
  }

  /**
   * Creates the rule for a union. Its members are not wrapped in `lazy`, so that it can find their
   * tags.
   */
  private fromUnion(indexes: Index[]): Rule {
    const nodes = indexes.map((index) => this.table.nodes[index])
    const keysBeside = (member: Node): string[] =>
      nodes.flatMap((node) => (node.kind === 'object' && node !== member ? node.keys : []))
    const members = nodes.map((node, at) => {
      const rule =
        node.kind === 'object' && (node.isWeak || node.of.length > node.keys.length)
          ? this.fromObject(node, keysBeside(node))
          : this.ruleAt(indexes[at])
      if (!node.except) return rule
      return {
        ...ruleOf({}, [checkOtherTags(node.except), ...rule.checks], true),
        types: rule.types,
      }
    })
    if (members.includes(ANYTHING)) return ANYTHING
    return ruleOfParts(
      checkUnion(() => members),
      ...unique(members.flatMap(({ types }) => types)),
    )
  }

  private fromObject(node: ObjectNode, rivalKeys?: string[]): Rule {
    const { isStrict } = this.table
    const check = checkFields(
      node,
      once(() => this.partsOf(node)),
      { isStrict, rivalKeys },
    )
    return ruleOfParts(check, node.name ? classNamed(node.name) : Object)
  }

  private partsOf({ keys, of, optional = [] }: ObjectNode): Parts {
    const fields = keys.map((key, at) => ({
      key,
      rule: this.part(of[at], !optional.includes(key)),
    }))
    const signatures = []
    for (let at = keys.length; at < of.length; at += 2) {
      signatures.push({ keys: this.table.nodes[of[at]], rule: this.part(of[at + 1]) })
    }
    return { fields, signatures }
  }

  /**
   * Returns the rule for a field or an item. A recursive type is wrapped in `lazy`, so that each
   * object in cyclic data is checked once.
   */
  private part(index: Index, required = this.table.isStrict): Rule {
    const isLazy = this.table.nodes[index].isRecursive && this.at(index)
    return { ...(isLazy ? this.lazyAt(index) : this.ruleAt(index)), required }
  }

  private lazyAt(index: Index): Rule {
    let lazy = this.lazies.get(index)
    if (!lazy) {
      const rule = this.ruleAt(index)
      const check = checkLazyTarget({ member: rule, rule })
      lazy = { ...rule, kinds: EVERY_KIND, checks: [check], allChecks: check }
      this.lazies.set(index, lazy)
    }
    return lazy
  }
}

const byTable = /* @__PURE__ */ new WeakMap<Table, Rules>()

export function rulesOf(table: Table): Rules {
  let rules = byTable.get(table)
  if (!rules) byTable.set(table, (rules = new Rules(table)))
  return rules
}
