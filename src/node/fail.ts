export function fail(message: string, Kind: ErrorConstructor = Error): never {
  throw new Kind(`[VueTypes error]: ${message}`)
}
