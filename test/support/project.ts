import { spawn, spawnSync } from 'node:child_process'
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { root } from './docs'

export const TARBALL = `vue-types-${require('../../package.json').version}.tgz`

/**
 * The tests name exact versions of the tools that they install. This date pins the dependencies of
 * those tools too, so that an unchanged commit keeps passing. Move it when you update a tool.
 */
const PUBLISHED_BEFORE = '2026-12-24'

/** The ms after which a command is stopped. Jest's own timeout cannot interrupt a synchronous call. */
export const COMMAND_TIMEOUT = 300_000

/** Ends a shell and everything that it has started. */
function killGroup(pid) {
  try {
    process.kill(-pid, 'SIGKILL')
  } catch (error) {
    if (error.code !== 'ESRCH') throw error
  }
}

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

  /** Copies the contents of a folder into the project, without installed packages. */
  copy(folder, to = '.') {
    const filter = (path) => path !== join(folder, 'node_modules')
    cpSync(folder, this.path(to), { recursive: true, filter })
    return this
  }

  /** Deletes all but the installed packages and their list, so that a test sees no other test's files. */
  clear() {
    for (const name of readdirSync(this.folder)) {
      if (!/^(node_modules|package(-lock)?\.json)$/.test(name))
        rmSync(this.path(name), { recursive: true })
    }
    return this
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
    const tools = [this.folder, root].map((folder) => join(folder, 'node_modules/.bin'))
    return {
      cwd: this.folder,
      shell: true,
      // The shell gets a process group of its own, which can be ended as a whole.
      detached: true,
      encoding: 'utf8',
      env: {
        ...Object.fromEntries(inherited),
        PATH: [...tools, process.env.PATH].join(delimiter),
        npm_config_audit: 'false',
        npm_config_before: PUBLISHED_BEFORE,
        npm_config_prefer_offline: 'true',
        // From Node 22 on, this spares each start of a tool the compiling of its code.
        NODE_COMPILE_CACHE:
          process.env.PACKED_FOLDER && join(process.env.PACKED_FOLDER, 'compile-cache'),
        ...env,
      },
    }
  }

  /** Runs a shell command, and gives its output. */
  run(command, env = {}, timeout = COMMAND_TIMEOUT) {
    const options = { ...this.spawnOptions(env), timeout, killSignal: 'SIGKILL' }
    const { error, pid, status, stdout, stderr } = spawnSync(command, options)
    if (error && pid) killGroup(pid)
    if (error) throw new Error(`${command}\n${error.message}\n${stdout}${stderr}`)
    if (status !== 0) throw new Error(`${command}\n${stdout}${stderr}`)
    return stdout
  }

  /** Starts a server. `output` grows with what it prints. */
  start(command, env = {}) {
    const child = spawn(command, this.spawnOptions(env))
    const server = {
      output: '',
      hasEnded: false,
      stop: () => server.hasEnded || killGroup(child.pid),
    }
    child.on('close', () => (server.hasEnded = true))
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (server.output += text))
    return server
  }

  /** Puts the tarball that the global setup packed into the project. */
  addTarball() {
    copyFileSync(join(process.env.PACKED_FOLDER, TARBALL), this.path(TARBALL))
    return this
  }

  /** Installs the package with npm, and any others along with it. */
  install(others = '') {
    this.addTarball().run(`npm install ./${TARBALL} ${others}`)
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

  /** Lends a package of the checkout, or of another folder, to spare its download. */
  link(name, source = name, folder = root) {
    const target = this.path(`node_modules/${name}`)
    mkdirSync(dirname(target), { recursive: true })
    // On Windows, only a junction needs no special rights. Other systems ignore the type.
    symlinkSync(join(folder, 'node_modules', source), target, 'junction')
    return this
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true })
  }
}
