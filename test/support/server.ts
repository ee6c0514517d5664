import { createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'

const MAX_WAIT = 120_000

async function freePort() {
  const probe = createServer()
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve))
  const { port } = probe.address()
  await new Promise((resolve) => probe.close(resolve))
  return port
}

/** Waits until `isDone` says so. `explain` words the failure. */
export async function until(isDone, explain) {
  const deadline = Date.now() + MAX_WAIT
  while (!(await isDone())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting:\n${explain()}`)
    await setTimeout(50)
  }
}

/** Starts a server on loopback, and waits for its first page. `PORT` in the command is filled in. */
export async function serve(project, command, env = {}) {
  const port = await freePort()
  const server = project.start(command.replace('PORT', port), {
    ...env,
    HOST: '127.0.0.1',
    PORT: port,
  })
  server.url = `http://127.0.0.1:${port}`
  function isUp() {
    if (server.hasEnded) throw new Error(`The server has ended:\n${server.output}`)
    return fetch(server.url, { signal: AbortSignal.timeout(MAX_WAIT) }).then(
      ({ ok }) => ok,
      () => false,
    )
  }
  await until(isUp, () => server.output).catch((error) => {
    server.stop()
    throw error
  })
  return server
}
