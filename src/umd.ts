// The script-tag entry. The global is the class itself, and it also holds the other exports.
import VueTypes, {
  createTypes,
  fromType,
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
  omit,
  optional,
  partial,
  pick,
  toType,
  toValidableType,
  validateType,
})
