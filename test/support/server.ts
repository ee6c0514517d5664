import { createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'

async function freePort() {
  const probe = createServer()
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve))
  const { port } = probe.address()
  await new Promise((resolve) => probe.close(resolve))
  return port
}

/** Waits until `isDone` says so. `explain` words the failure. */
export async function until(isDone, explain) {
  for (let tries = 0; !(await isDone()); tries++) {
    if (tries === 1200) throw new Error(`Gave up waiting:\n${explain()}`)
    await setTimeout(100)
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
  const isUp = () =>
    fetch(server.url).then(
      ({ ok }) => ok,
      () => false,
    )
  await until(isUp, () => server.output).catch((error) => {
    server.stop()
    throw error
  })
  return server
}
