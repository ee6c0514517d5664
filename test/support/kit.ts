import { Project, TARBALL } from './project'
import { TypedProject } from './typed-project'

/** A component library with `library: true`, outside the checkout. */
export class Kit extends TypedProject {
  constructor() {
    super()
    this.copy(`${__dirname}/../package/fixtures/kit`)
    this.writeManifest()
  }

  writeManifest(dependencies = {}) {
    const exports = { '.': { import: './dist/kit.js', require: './dist/kit.cjs' } }
    const manifest = { name: 'kit', version: '1.0.0', type: 'module', files: ['dist'] }
    this.write(
      'package.json',
      JSON.stringify({ ...manifest, exports, dependencies, peerDependencies: { vue: '*' } }),
    )
  }

  /** Gives the text of each file that the build writes. */
  build({
    options = '{ typedProps: { library: true } }',
    formats = ['es', 'cjs', 'umd', 'iife'],
    rollup = "external: ['vue']",
    output = '',
    fileName = "'kit'",
  } = {}) {
    this.configure(
      options,
      `logLevel: 'error', build: {
        lib: { entry: 'src/index.ts', name: 'Kit', fileName: ${fileName}, formats: ${JSON.stringify(formats)} },
        rollupOptions: { ${rollup}, output: { globals: { vue: 'Vue' }, ${output} } },
      }`,
    )
    const files = this.run('vite build && find dist -type f | sort').trim().split('\n')
    return Object.fromEntries(files.map((file) => [file, this.run(`cat "${file}"`)]))
  }

  /** A JavaScript app that has installed the packed library, and has neither our plugin nor TypeScript. */
  installInApp({ install = 'npm install', beside = `./${TARBALL}` } = {}) {
    const app = new Project({ type: 'module' }).addTarball()
    this.run(`npm pack --silent --pack-destination "${app.folder}"`)
    app.run(`${install} ${beside} ./kit-1.0.0.tgz vue@3.5.48`)
    return app
  }
}
