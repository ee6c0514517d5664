// Waits for what a dev server tells an open page. Each function takes a result of `visit`.
import { PAUSE_EVENT, TABLES_EVENT } from '../../src/typed-props/hmr-protocol'
import { until } from './server'

/**
 * The source of a Vite plugin that tells pages about each file event. Vite's watcher drops a change
 * that follows another one of the same file within 50 ms, so the plugin reports when that time is over.
 */
export const FILE_EVENTS_PLUGIN = `{
  name: 'file-events',
  configureServer({ watcher, ws }) {
    for (const kind of ['add', 'change', 'unlink'])
      watcher.on(kind, (file) => setTimeout(() => ws.send('test:file', file), 60))
  },
}`

const explain = ({ messages }) => JSON.stringify(messages.slice(-10))

/** Waits until the page is connected, so that it misses no message. */
export const untilConnected = (visited) =>
  until(
    () => visited.messages.some(({ type }) => type === 'connected'),
    () => explain(visited),
  )

/** Waits until the server has reported an event of the file, after the first `start` messages. */
export const untilNoticed = (visited, file, start) =>
  until(
    () =>
      visited.messages
        .slice(start)
        .some(({ event, data }) => event === 'test:file' && data.endsWith(file)),
    () => `${file}\n${explain(visited)}`,
  )

/** Waits until the server's last word, after the first `start` messages, is that its tables are current. */
export const untilCurrent = (visited, start = 0) =>
  until(
    () =>
      visited.messages
        .slice(start)
        .findLast(({ event }) => [PAUSE_EVENT, TABLES_EVENT].includes(event))?.event ===
      TABLES_EVENT,
    () => explain(visited),
  )
