import { cpus } from 'node:os'
import { Bench } from 'tinybench'

export const MACHINE = `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`

/** The median time of each task in microseconds. `batch` lifts a tiny task above the timer's cost. */
export function measure(tasks, batch = 1) {
  const bench = new Bench({ time: 700, warmupTime: 300, iterations: 16, throws: true })
  for (const [name, task] of Object.entries(tasks)) {
    bench.add(
      name,
      () => {
        for (let run = 0; run < batch; run++) measure.result = task()
      },
      { async: false },
    )
  }
  return Object.fromEntries(
    bench.runSync().map(({ name, result }) => [name, (result.latency.p50 * 1000) / batch]),
  )
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]

export const round = (number) => Number(number.toPrecision(3))

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))
