// Prints the microseconds that one build takes to declare nine props. It gets a process of its own, as
// it has in an app: V8 makes objects slow once two builds give them different getters of one name.
import { measure } from './measure.mjs'

const { default: VueTypes, ...t } = await import(process.argv[2])

/** The props of a typical component, in both styles. */
const declare = () => ({
  title: VueTypes.string.isRequired,
  open: VueTypes.bool.def(false),
  onPick: VueTypes.func,
  label: t.string().def('Untitled'),
  page: t.integer().def(1),
  size: t.oneOf(['small', 'medium', 'large']).def('medium'),
  width: t.oneOfType([String, Number]),
  tags: t.arrayOf(String).def(() => []),
  user: t.shape({ id: t.integer().isRequired, name: String }).isRequired,
})

console.log(measure({ declare }, 20).declare)
