// Measures what the types cost a project: the work of `tsc` on 300 components of 10 props, and the
// size of the declarations that it emits for them. To compare other builds too, pass their folders.
import { execFileSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const COMPONENTS = 300

const root = resolve(import.meta.dirname, '..')
const installed = (name) => join(root, 'node_modules', name)

const IMPORTS = `import { defineComponent, h } from 'vue'
import VueTypes, {
  arrayOf, bool, func, integer, object, oneOf, oneOfType, shape, string,
} from 'vue-types'
`

/** Half of the props have a type of their own in each component, which `tsc` cannot have cached. */
const component = (id) => `
export interface Row${id} { id: number; label${id}: string }
export const Component${id} = defineComponent({
  props: {
    title: string().isRequired,
    open: bool().def(false),
    count: VueTypes.number,
    width: oneOfType([String, Number]),
    tags: arrayOf(String).def(() => []),
    size: oneOf(['small', 'large${id}'] as const).def('small'),
    row: object<Row${id}>().isRequired,
    rows: arrayOf(object<Row${id}>()).def(() => []),
    onPick: func<(row: Row${id}) => void>(),
    user: shape({ id: integer().isRequired, name${id}: String }),
  },
  setup: (props) => [props.title.length, props.size, props.row.id, props.rows.length, props.user?.id],
})
h(Component${id}, { title: 'a', size: 'large${id}', row: { id: 1, label${id}: 'a' } })
`

const SHAPE = `export const address = shape({
  id: integer().isRequired,
  street: string().isRequired,
  city: VueTypes.string,
  floor: VueTypes.number,
  primary: bool(),
  kind: oneOf(['home', 'work'] as const).def('home'),
  tags: arrayOf(String).def(() => []),
  note: String,
}).def(() => ({ id: 1, street: '' }))
`

const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  skipLibCheck: true,
  // The declarations for 7.0 name one of its private files, which `tsc` refuses in `node_modules`.
  paths: { 'vue-types': ['./package'] },
}

/** Runs `tsc` on one file and returns its output. A compile error throws. */
function compile(project, source, options) {
  writeFileSync(join(project, 'main.ts'), IMPORTS + source)
  const config = { compilerOptions: { ...compilerOptions, ...options }, files: ['main.ts'] }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config))
  const tsc = installed('typescript/lib/tsc.js')
  return execFileSync(process.execPath, [tsc, '--project', project], { encoding: 'utf8' })
}

function measure(packageFolder) {
  const project = mkdtempSync(join(tmpdir(), 'vue-types-bench-'))
  const declaredBytes = (source) => {
    compile(project, source, { declaration: true, emitDeclarationOnly: true })
    const declarations = readFileSync(join(project, 'main.d.ts'), 'utf8')
    return declarations.replace(/"\.\/package[^"]*"/g, '"vue-types"').length
  }
  try {
    mkdirSync(join(project, 'node_modules'))
    symlinkSync(installed('vue'), join(project, 'node_modules/vue'))
    for (const name of ['package.json', 'dist'])
      cpSync(join(packageFolder, name), join(project, 'package', name), { recursive: true })
    const components = Array.from({ length: COMPONENTS }, (_, id) => component(id)).join('')
    const report = compile(project, components, { noEmit: true, extendedDiagnostics: true })
    const figure = (name) => Number(report.match(new RegExp(`^${name}: +([\\d.]+)`, 'm'))[1])
    return {
      instantiations: figure('Instantiations'),
      'seconds to check': figure('Check time'),
      'bytes for a component': declaredBytes(component(0)),
      'bytes for a shape': declaredBytes(SHAPE),
    }
  } finally {
    rmSync(project, { recursive: true })
  }
}

const packages = {
  'this package': root,
  'vue-types 7': installed('vue-types-7'),
  ...Object.fromEntries(process.argv.slice(2).map((folder) => [folder, resolve(folder)])),
}
console.table(
  Object.fromEntries(Object.entries(packages).map(([name, folder]) => [name, measure(folder)])),
)
