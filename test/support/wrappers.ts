/** The ways to wrap an object that leave it an object, in the given Vue. */
export const wrappersOf = (Vue) => ({
  plain: (value) => value,
  reactive: Vue.reactive,
  readonly: Vue.readonly,
  shallowReactive: Vue.shallowReactive,
  shallowReadonly: Vue.shallowReadonly,
  markRaw: Vue.markRaw,
  frozen: Object.freeze,
  'sealed reactive': (value) => Object.seal(Vue.reactive(value)),
  'readonly of reactive': (value) => Vue.readonly(Vue.reactive(value)),
  'readonly of shallowReactive': (value) => Vue.readonly(Vue.shallowReactive(value)),
  'shallowReadonly of reactive': (value) => Vue.shallowReadonly(Vue.reactive(value)),
})

export const refsOf = (Vue) => ({
  ref: Vue.ref,
  shallowRef: Vue.shallowRef,
  computed: (value) => Vue.computed(() => value),
})
