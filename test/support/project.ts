import { spawn, spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { root } from './docs'

export const TARBALL = `vue-types-${require('../../package.json').version}.tgz`

/** For the tools that need Node 22. `.ci/run` installs one, and without one their tests are skipped. */
export const NODE_22 =
  parseInt(process.versions.node) >= 22 ? process.execPath : process.env.NODE_22

/**
 * The tests name exact versions of the tools that they install. This date pins the dependencies of
 * those tools too, so that an unchanged commit keeps passing. Move it when you update a tool.
 */
const PUBLISHED_BEFORE = '2026-12-24'

/** A user's project, in a temporary folder outside the checkout. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'vue-types-')))

  constructor(manifest = {}) {
    this.write('package.json', JSON.stringify({ private: true, ...manifest }))
  }

  path = (file) => join(this.folder, file)

  write(file, text) {
    mkdirSync(dirname(this.path(file)), { recursive: true })
    writeFileSync(this.path(file), text)
  }

  /**
   * Writes a file that a server may be watching. `write` empties the file first, and on a busy machine
   * Vite may read the empty file and miss the new text. This method overwrites the file in place
   * instead, and pads a shorter text with spaces.
   */
  save(file, text) {
    const path = this.path(file)
    if (existsSync(path)) writeFileSync(path, text.padEnd(statSync(path).size), { flag: 'r+' })
    else this.write(file, text)
  }

  edit(file, from, to) {
    const text = readFileSync(this.path(file), 'utf8')
    if (!text.includes(from)) throw new Error(`${file} has no "${from}"`)
    this.save(file, text.replace(from, to))
  }

  /** How to spawn a command here, with the project's tools and the checkout's on PATH. */
  spawnOptions(env) {
    // npm passes its settings on to scripts, the checkout's own folder among them.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(npm_config_local_prefix|NODE_ENV|JEST_WORKER_ID)$/.test(name),
    )
    return {
      cwd: this.folder,
      shell: true,
      encoding: 'utf8',
      env: {
        ...Object.fromEntries(inherited),
        PATH: `${this.folder}/node_modules/.bin:${root}/node_modules/.bin:${process.env.PATH}`,
        npm_config_audit: 'false',
        npm_config_before: PUBLISHED_BEFORE,
        ...env,
      },
    }
  }

  /** Runs a shell command, and gives its output. */
  run(command, env = {}) {
    const { status, stdout, stderr } = spawnSync(command, this.spawnOptions(env))
    if (status !== 0) throw new Error(`${command}\n${stdout}${stderr}`)
    return stdout
  }

  /** Starts a server. `output` grows with what it prints. */
  start(command, env = {}) {
    const child = spawn(command, { ...this.spawnOptions(env), detached: true })
    const stop = () => child.exitCode === null && process.kill(-child.pid, 'SIGKILL')
    const server = { output: '', stop }
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (server.output += text))
    return server
  }

  /** Puts the tarball that the global setup packed into the project. */
  addTarball() {
    this.run(`cp "${process.env.PACKED_FOLDER}/${TARBALL}" .`)
    return this
  }

  install() {
    this.addTarball().run(`npm install ./${TARBALL}`)
    return this
  }

  /** The same files, for a test that has no more to do with npm. */
  unpack() {
    const folder = 'node_modules/vue-types'
    this.run(
      `mkdir -p ${folder} && tar -xzf "${process.env.PACKED_FOLDER}/${TARBALL}" -C ${folder} --strip-components 1`,
    )
    return this
  }

  /** Lends packages from the checkout, to spare their download. */
  link(name, source = name) {
    const target = this.path(`node_modules/${name}`)
    mkdirSync(dirname(target), { recursive: true })
    symlinkSync(join(root, 'node_modules', source), target)
    return this
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true })
  }
}
