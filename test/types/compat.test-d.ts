import { expectTypeOf } from 'expect-type'
import { integer, shape, string } from 'vue-types'
import type {
  Constructor,
  DefaultFactory,
  DefaultType,
  NativeType,
  Prop,
  VueProp,
  VueTypeBaseDef,
} from 'vue-types/dist/types'

expectTypeOf(() => [1]).toExtend<DefaultFactory<number[]>>()
expectTypeOf([1]).not.toExtend<DefaultFactory<number[]>>()
expectTypeOf<number | (() => number)>().toExtend<DefaultType<number>>()
expectTypeOf(String).toExtend<Prop<string>>()
expectTypeOf(Date).toExtend<Constructor>()
expectTypeOf<string | number | boolean | null>().toExtend<NativeType>()
expectTypeOf({}).not.toExtend<NativeType>()

export const props: VueProp<number>[] = [integer(), { type: Number, default: 1 }]
// @ts-expect-error It validates another type.
export const wrong: VueProp<number> = string()
export const bases: [VueTypeBaseDef<string>, VueTypeBaseDef<{ id?: number }>] = [
  string(),
  shape<{ id?: number }>({ id: Number }),
]
