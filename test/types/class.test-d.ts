import { expectTypeOf } from 'expect-type'
import VueTypes, {
  createTypes,
  shape,
  string,
  type ExtendProps,
  type VueTypeDef,
  type VueTypesInterface,
} from 'vue-types'
import { sees } from './sees'

const Types = createTypes()
  .extend({ name: 'size', getter: true, type: Number, default: 3 })
  .extend([
    {
      name: 'maxLength',
      type: String,
      validator: (max: number, value: string) => value.length <= max,
    },
    {
      name: 'between',
      type: Number,
      validate: true,
      validator: (min: number, max: number, value: number, props: Record<string, unknown>) =>
        !props.strict || (min <= value && value <= max),
    },
    { name: 'user', getter: true, type: shape({ id: Number }).isRequired },
    { name: 'slug', getter: true, type: string(), validator: (value) => !value.includes(' ') },
  ])

sees(Types.size).toEqualTypeOf<number>()
sees(Types.string).toEqualTypeOf<string>()
sees(Types.maxLength(2)).toEqualTypeOf<string | undefined>()
sees(Types.between(1, 2).validate((value) => value > 0).isRequired).toEqualTypeOf<number>()
sees(Types.user).toEqualTypeOf<{ id?: number }>()
expectTypeOf(Types.maxLength).parameters.toEqualTypeOf<[max: number]>()
expectTypeOf(Types.user).toHaveProperty('loose')
expectTypeOf(Types.slug).not.toHaveProperty('validate')
// @ts-expect-error -- a wrong argument
Types.maxLength('2')

const WithTuple = createTypes().extend({ name: 'tuple', getter: true, type: String })
sees(WithTuple.tuple.isRequired).toEqualTypeOf<string>()

interface ProjectTypes extends VueTypesInterface {
  maxLength(max: number): VueTypeDef<string>
}
const definitions: ExtendProps[] = [{ name: 'maxLength', type: String }]
sees((VueTypes as ProjectTypes).maxLength(2).isRequired).toEqualTypeOf<string>()
sees(VueTypes.extend<ProjectTypes>(definitions).maxLength(2).isRequired).toEqualTypeOf<string>()
sees(VueTypes.extend(definitions).string).toEqualTypeOf<string>()

class Mine extends VueTypes {
  static get title() {
    return this.string.isRequired
  }
}
sees(Mine.title).toEqualTypeOf<string>()
sees(Mine.extend({ name: 'age', getter: true, type: Number }).title).toEqualTypeOf<string>()

class Sparse extends createTypes({ string: 'n/a' }) {}
sees(Sparse.string).toEqualTypeOf<string>()
sees(Sparse.number).toEqualTypeOf<number | undefined>()
sees(Sparse.bool).toEqualTypeOf<boolean>()

VueTypes.sensibleDefaults = false
VueTypes.sensibleDefaults = { ...VueTypes.sensibleDefaults, string: 'a' }
delete VueTypes.sensibleDefaults.bool
// @ts-expect-error -- a wrong default
createTypes({ string: 1 })

expectTypeOf(VueTypes.utils.toType('n', { type: Number }, true)).toHaveProperty('validate')
expectTypeOf(VueTypes.utils.toType('n', { type: Number })).not.toHaveProperty('validate')
sees(VueTypes.utils.toType('n', { type: Number }).isRequired).toEqualTypeOf<number>()

// A project's own `setOf` and `mapOf`
class Own extends VueTypes {
  static setOf<T>(values: T[]) {
    return this.arrayOf(this.oneOf(values))
  }
  static mapOf<T>(member: VueTypeDef<T>) {
    return this.objectOf(member)
  }
}
sees(Own.mapOf<string>(string()).isRequired).toEqualTypeOf<Record<string, string>>()
export interface OwnTypes extends VueTypesInterface {
  setOf(size: number): VueTypeDef<string[]>
}
const WithSet = createTypes().extend({ name: 'setOf', getter: true, type: String })
sees(WithSet.setOf.isRequired).toEqualTypeOf<string>()

// A subclass whose own `refine` is a getter has to leave ours out.
const WithoutRefine: Omit<VueTypesInterface, 'refine'> & (new () => object) = VueTypes
class OwnRefine extends WithoutRefine {
  static get refine() {
    return this.string.isRequired
  }
}
sees(OwnRefine.refine).toEqualTypeOf<string>()
