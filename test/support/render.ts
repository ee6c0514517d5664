import { createApp, h } from 'vue'
import { printedBy } from './console'

export const ABSENT = Symbol('absent')

/** Mounts a Vue 3 component with the given props, and gives the props that it received. */
export function mount(props, input) {
  let received
  const Child = { props, setup: (own) => ((received = { ...own }), () => null) }
  const app = createApp({ render: () => h(Child, input) })
  app.mount(document.createElement('div'))
  app.unmount()
  return received
}

/** The same for one prop: the value received, and all that was printed. */
export function render(definition, input = [ABSENT]) {
  let value
  const printed = printedBy(() => {
    value = mount({ p: definition }, input[0] === ABSENT ? {} : { p: input[0] }).p
  })
  return { value, printed }
}

/** Returns the value that a component receives for one prop. Warnings are not collected. */
export const receives = (definition, ...input) =>
  mount({ p: definition }, input.length && input[0] !== ABSENT ? { p: input[0] } : {}).p

/** Whether a component takes the value without a word from Vue or the library. */
export const isQuiet = (definition, ...input) =>
  render(definition, input.length ? input : undefined).printed.length === 0
