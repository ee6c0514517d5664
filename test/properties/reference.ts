// The contract, written naively and without the library.
import { CHECKS } from './definitions'

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)
const isRecord = (value) => Object.prototype.toString.call(value) === '[object Object]'

const TYPES = {
  any: () => true,
  array: Array.isArray,
  bigint: (value) => typeof value === 'bigint',
  boolean: (value) => typeof value === 'boolean' || value instanceof Boolean,
  date: (value) => value instanceof Date,
  function: (value) => typeof value === 'function',
  integer: Number.isInteger,
  number: (value) => typeof value === 'number' || value instanceof Number,
  object: isObject,
  string: (value) => typeof value === 'string' || value instanceof String,
  symbol: (value) => typeof value === 'symbol',
}
const ALIASES = { bool: 'boolean', func: 'function' }

const rules = {
  constructor: ({ name }, value) => TYPES[name.toLowerCase()](value),
  native: ({ name, check }, value) =>
    TYPES[ALIASES[name] ?? name](value) && (!check || CHECKS[check](value)),
  custom: ({ check }, value) => CHECKS[check](value),
  schema: ({ check }, value) => CHECKS[check](value),
  oneOf: ({ values }, value) => values.includes(value),
  oneOfType: ({ members, nullable, bareNull }, value) =>
    ((nullable || bareNull) && value === null) || members.some((member) => takes(member, value)),
  arrayOf: ({ member }, value) =>
    Array.isArray(value) && Array.from(value).every((item) => fits(member, item)),
  tuple: ({ members }, value) =>
    Array.isArray(value) &&
    value.length === members.length &&
    members.every((member, index) => fits(member, value[index])),
  setOf: ({ member }, value) =>
    value instanceof Set && [...value].every((item) => fits(member, item)),
  mapOf: ({ key, member }, value) =>
    value instanceof Map &&
    [...value].every((entry) => fits(key, entry[0]) && fits(member, entry[1])),
  objectOf: ({ member }, value) =>
    isRecord(value) && Object.values(value).every((item) => fits(member, item)),
  shape: ({ fields, loose }, value) =>
    isRecord(value) &&
    (loose || Object.keys(value).every((key) => Object.keys(fields).includes(key))) &&
    Object.entries(fields).every(([key, field]) =>
      key in value ? fits(field, value[key]) : !isRequired(field),
    ),
  fromType: ({ member, check }, value) => takes(member, value) && CHECKS[check](value),
  refine: ({ member, check }, value) => takes(member, value) && CHECKS[check](value),
  lazy: ({ member }, value) => takes(member, value),
  optional: ({ member }, value) => takes(member, value),
  nullable: ({ member }, value) => value === null || takes(member, value),
  pick: (node, value) => rules.shape(shapeOf(node), value),
  omit: (node, value) => rules.shape(shapeOf(node), value),
  partial: (node, value) => rules.shape(shapeOf(node), value),
}

/** Returns the `fields` and the `loose` of a shape, or of a definition that is derived from one. */
function shapeOf(node) {
  if (node.kind === 'shape') return node
  const { fields, loose } = shapeOf(node.member)
  const derived = Object.entries(fields).flatMap(([key, field]) => {
    if (node.keys && node.keys.includes(key) !== (node.kind === 'pick')) return []
    const isRelaxed = node.kind === 'partial' && isRequired(field)
    return [[key, isRelaxed ? { kind: 'optional', member: field } : field]]
  })
  return { fields: Object.fromEntries(derived), loose }
}

const isCopy = (node) => ['fromType', 'refine'].includes(node.kind)

const isRequired = (node) =>
  node.required || ((isCopy(node) || node.kind === 'nullable') && isRequired(node.member))
const isOptional = (node) => node.kind === 'optional' || (isCopy(node) && isOptional(node.member))
const takes = (node, value) => rules[node.kind](node, value)

const isAbsent = (node, value) => value === undefined || (value === null && !isOptional(node))

/** Whether a member takes a value. */
export const fits = (node, value) =>
  (isAbsent(node, value) && !isRequired(node)) || takes(node, value)

/** The same for a whole prop, where Vue lets `null` through. */
export const fitsAsProp = (node, value) =>
  (value === null && !isRequired(node)) || fits(node, value)
