export { config } from './config.js'
export { groupWarnings } from './group-warnings/index.js'
export type * from './types.js'
export { validateType } from './validate-type.js'
export { arrayOf } from './validators/array-of.js'
export { custom } from './validators/custom.js'
export { omit, partial, pick } from './validators/derived-shapes.js'
export { instanceOf } from './validators/instance-of.js'
export { lazy } from './validators/lazy.js'
export { mapOf } from './validators/map-of.js'
export {
  any,
  array,
  bigint,
  bool,
  func,
  integer,
  number,
  object,
  string,
  symbol,
} from './validators/natives.js'
export { nullable } from './validators/nullable.js'
export { objectOf } from './validators/object-of.js'
export { oneOfType } from './validators/one-of-type.js'
export { oneOf } from './validators/one-of.js'
export { optional } from './validators/optional.js'
export { refine } from './validators/refine.js'
export { schema } from './validators/schema.js'
export { setOf } from './validators/set-of.js'
export { shape } from './validators/shape.js'
export { fromType, toType, toValidableType } from './validators/to-type.js'
export { tuple } from './validators/tuple.js'
export { createTypes, VueTypes as default } from './vue-types.js'
