// The same two checks, written for each library. Each gives `true` or `false`, and prints nothing.
import { type } from 'arktype'
import * as v from 'valibot'
import * as ours from 'vue-types'
import * as published from 'vue-types-7'
import { z } from 'zod'

const STATES = ['open', 'paid', 'void']

export const makeRows = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    title: `Order ${id}`,
    state: STATES[id % 3],
    total: id * 1.25,
    tags: ['new', 'web', `batch ${id % 7}`],
    buyer: { id: id % 50, name: `Buyer ${id % 50}` },
    ref: id % 2 ? id : `R-${id}`,
  }))

/** The props for one buyer and for all the rows. */
export function defineProps(t) {
  const buyer = t.shape({ id: t.integer().isRequired, name: t.string().isRequired }).isRequired
  const row = t.shape({
    id: t.integer().isRequired,
    title: t.string().isRequired,
    state: t.oneOf(STATES).isRequired,
    total: t.number().isRequired,
    tags: t.arrayOf(t.string().isRequired).isRequired,
    buyer,
    ref: t.oneOfType([String, Number]).isRequired,
  }).isRequired
  return { buyer, rows: t.arrayOf(row) }
}

function withVueTypes(t) {
  t.config.silent = true
  const { buyer, rows } = defineProps(t)
  // `validator` is what Vue calls.
  return { rows: (value) => rows.validator(value), flat: (value) => buyer.validator(value) }
}

function withZod() {
  const buyer = z.strictObject({ id: z.int(), name: z.string() })
  const rows = z.array(
    z.strictObject({
      id: z.int(),
      title: z.string(),
      state: z.enum(STATES),
      total: z.number(),
      tags: z.array(z.string()),
      buyer,
      ref: z.union([z.string(), z.number()]),
    }),
  )
  return {
    rows: (value) => rows.safeParse(value).success,
    flat: (value) => buyer.safeParse(value).success,
  }
}

function withValibot() {
  const integer = v.pipe(v.number(), v.integer())
  const buyer = v.strictObject({ id: integer, name: v.string() })
  const rows = v.array(
    v.strictObject({
      id: integer,
      title: v.string(),
      state: v.picklist(STATES),
      total: v.number(),
      tags: v.array(v.string()),
      buyer,
      ref: v.union([v.string(), v.number()]),
    }),
  )
  return { rows: (value) => v.is(rows, value), flat: (value) => v.is(buyer, value) }
}

function withArkType() {
  const buyer = type({ '+': 'reject', id: 'number.integer', name: 'string' })
  const rows = type({
    '+': 'reject',
    id: 'number.integer',
    title: 'string',
    state: type.enumerated(...STATES),
    total: 'number',
    tags: 'string[]',
    buyer,
    ref: 'string | number',
  }).array()
  return { rows: (value) => rows.allows(value), flat: (value) => buyer.allows(value) }
}

function byHand() {
  const hasKeys = (value, count) =>
    typeof value === 'object' && value !== null && Object.keys(value).length === count
  const isString = (value) => typeof value === 'string'
  const flat = (buyer) => hasKeys(buyer, 2) && Number.isInteger(buyer.id) && isString(buyer.name)
  const isRow = (row) =>
    hasKeys(row, 7) &&
    Number.isInteger(row.id) &&
    isString(row.title) &&
    STATES.includes(row.state) &&
    typeof row.total === 'number' &&
    Array.isArray(row.tags) &&
    row.tags.every(isString) &&
    flat(row.buyer) &&
    (isString(row.ref) || typeof row.ref === 'number')
  return { rows: (value) => Array.isArray(value) && value.every(isRow), flat }
}

/** Each function creates one library's checks. */
export const contenders = {
  ours: () => withVueTypes(ours),
  'vue-types 7': () => withVueTypes(published),
  zod: withZod,
  Valibot: withValibot,
  ArkType: withArkType,
  'by hand': byHand,
}
