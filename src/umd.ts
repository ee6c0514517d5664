// The script-tag entry. The global is the class itself, and it also holds the other exports.
import VueTypes, {
  createTypes,
  fromType,
  groupWarnings,
  omit,
  optional,
  partial,
  pick,
  toType,
  toValidableType,
  validateType,
} from './index.js'

export default Object.assign(VueTypes, {
  createTypes,
  default: VueTypes,
  fromType,
  groupWarnings,
  omit,
  optional,
  partial,
  pick,
  toType,
  toValidableType,
  validateType,
})
