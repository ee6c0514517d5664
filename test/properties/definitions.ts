// Definitions as plain data, so that each build and the reference can read the same one.
import fc from 'fast-check'

export const CONSTRUCTORS = { String, Number, Boolean, Array, Object, Function, Date }
export const CHECKS = {
  truthy: (value) => !!value,
  notText: (value) => typeof value !== 'string',
  always: () => true,
}
export const KEYS = ['a', 'b', 'c']

const NATIVES = ['any', 'array', 'bool', 'func', 'integer', 'number', 'object', 'string', 'symbol']
const CAN_VALIDATE = ['any', 'array', 'bigint', 'bool', 'func', 'number', 'object', 'string']

const scalar = fc.constantFrom('', 'a', 'p', 0, 1, 1.5, true, false, null)

/** Few distinct values, so that they often fit a definition. */
export const likelyValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    { weight: 3, arbitrary: scalar },
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { maxKeys: 2, noNullPrototype: true }),
  ),
})).value

export const likelyCollection = fc.oneof(
  fc.array(likelyValue, { maxLength: 2 }).map((items) => new Set(items)),
  fc.array(fc.tuple(likelyValue, likelyValue), { maxLength: 2 }).map((entries) => new Map(entries)),
)

/** With `additions`, it also uses what the published package lacks. */
export function definitions({ additions }) {
  const kind = (name, rest = {}) =>
    fc.record({ kind: fc.constant(name), required: fc.constantFrom(false, false, true), ...rest })
  const check = fc.constantFrom(...Object.keys(CHECKS))
  const native = fc.constantFrom(...NATIVES, ...(additions ? ['bigint'] : []))
  return fc.letrec((tie) => {
    const members = fc.array(tie('member'), { minLength: 1, maxLength: 3 })
    const wrappers = [
      kind('tuple', { members }),
      kind('setOf', { member: tie('member') }),
      kind('mapOf', { key: tie('member'), member: tie('member') }),
      kind('lazy', { member: tie('member') }),
      kind('schema', { check }),
      kind('refine', { member: tie('member'), check }),
      kind('fromType', { member: tie('member'), check }),
      kind('optional', { member: tie('member') }),
      kind('nullable', { member: tie('member') }),
      tie('derived'),
    ]
    const shape = kind('shape', {
      fields: fc.dictionary(fc.constantFrom(...KEYS), tie('member'), { noNullPrototype: true }),
      loose: fc.boolean(),
    })
    const source = fc.oneof(
      { maxDepth: 3, depthIdentifier: 'definition' },
      { weight: 3, arbitrary: shape },
      kind('nullable', { member: shape }),
      tie('derived'),
    )
    const keys = fc.subarray(KEYS)
    return {
      derived: fc.oneof(
        kind('pick', { member: source, keys }),
        kind('omit', { member: source, keys }),
        kind('partial', { member: source }),
      ),
      member: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'definition' },
        fc
          .constantFrom(...Object.keys(CONSTRUCTORS))
          .map((name) => ({ kind: 'constructor', name })),
        { weight: 2, arbitrary: tie('validator') },
      ),
      validator: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'definition' },
        {
          weight: 3,
          arbitrary: kind('native', {
            name: native,
            getter: fc.boolean(),
            check: fc.option(check, { freq: 2 }),
          }).map((node) => (CAN_VALIDATE.includes(node.name) ? node : { ...node, check: null })),
        },
        kind('custom', { check }),
        kind('oneOf', { values: fc.array(scalar, { minLength: 1, maxLength: 4 }) }),
        {
          weight: 3,
          arbitrary: kind('oneOfType', {
            members,
            nullable: fc.constantFrom(false, false, true),
            bareNull: fc.constantFrom(false, false, true),
          }),
        },
        kind('arrayOf', { member: tie('member') }),
        kind('objectOf', { member: tie('member') }),
        shape,
        kind('fromType', { member: tie('validator'), check }),
        ...(additions ? wrappers : []),
      ),
    }
  }).validator
}

/** Calls `pick` or `omit`. A key that the shape lacks would cause a warning, so it is left out. */
function select(t, { kind, member, keys }) {
  const source = define(t, member)
  return t[kind](
    source,
    keys.filter((key) => key in source.fields),
  )
}

const makers = {
  constructor: (t, { name }) => CONSTRUCTORS[name],
  native(t, { name, getter, check }) {
    const type = getter ? t.default[name] : t[name]()
    return check ? type.validate(CHECKS[check]) : type
  },
  custom: (t, { check }) => t.custom(CHECKS[check]),
  oneOf: (t, { values }) => t.oneOf([...values]),
  oneOfType: (t, { members, nullable, bareNull }) =>
    t.oneOfType([
      ...members.map((member) => define(t, member)),
      ...(nullable ? [t.nullable()] : []),
      ...(bareNull ? [null] : []),
    ]),
  arrayOf: (t, { member }) => t.arrayOf(define(t, member)),
  objectOf: (t, { member }) => t.objectOf(define(t, member)),
  shape(t, { fields, loose }) {
    const type = t.shape(
      Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, define(t, field)])),
    )
    return loose ? type.loose : type
  },
  fromType: (t, { member, check }) =>
    t.fromType('derived', define(t, member), { validator: CHECKS[check] }),
  refine: (t, { member, check }) => t.refine(define(t, member), CHECKS[check]),
  optional: (t, { member }) => t.optional(define(t, member)),
  nullable: (t, { member }) => t.nullable(define(t, member)),
  pick: select,
  omit: select,
  partial: (t, { member }) => t.partial(define(t, member)),
  tuple: (t, { members }) => t.tuple(members.map((member) => define(t, member))),
  setOf: (t, { member }) => t.setOf(define(t, member)),
  mapOf: (t, { key, member }) => t.mapOf(define(t, key), define(t, member)),
  lazy: (t, { member }) => t.lazy(() => define(t, member)),
  schema: (t, { check }) =>
    t.schema({
      '~standard': {
        validate: (value) => (CHECKS[check](value) ? { value } : { issues: [{ message: check }] }),
      },
    }),
}

/** The definition in the build `t`. */
export function define(t, node) {
  const type = makers[node.kind](t, node)
  return node.required ? type.isRequired : type
}
