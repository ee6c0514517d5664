/** The minor versions of Vue 3 differ in how their proxies treat refs and wrapped proxies. */
export const vue3s = ['vue3.0', 'vue3.1', 'vue3.2', 'vue3.4', 'vue', 'vue3.6'].map((name) => {
  const Vue = require(name)
  const mountRoot = (render) => Vue.createApp({ render }).mount(document.createElement('div'))
  return [Vue.version, { ...Vue, mountRoot }]
})

const Vue2 = require('vue2')
Object.assign(Vue2.config, { productionTip: false, devtools: false })

/** Every Vue that has `reactive` and `ref`, with one way to mount a render function. */
export const vues = [
  [
    Vue2.version,
    {
      ...Vue2,
      h: (Component, props) => Vue2.h(Component, { props }),
      element: Vue2.h,
      mountRoot: (render) => new Vue2({ render }).$mount(),
    },
  ],
  ...vue3s,
]
