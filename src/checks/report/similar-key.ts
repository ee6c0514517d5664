// Finds the key that a missing field may have been renamed to. A wrong hint misleads, so the rules are narrow.

/** A shorter name, such as `id` or `url`, is a part of too many others. */
const MIN_PART_LENGTH = 4

/** In a shorter name, one letter more or less makes another word, as in `rate` and `crate`. */
const MIN_TYPO_LENGTH = 5

/** Splits `imageUrl`, `image_url` or `image-url` into lower-case words. */
const wordsOf = (key: string): string[] =>
  key
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s_-]+/)
    .filter(Boolean)

const lettersOf = (key: string): string => wordsOf(key).join('')

/** Whether two names differ only in case, in separators or by a plural `s`. */
function isRespelled(a: string, b: string): boolean {
  const [one, other] = [a, b].map(lettersOf)
  return one === other || `${one}s` === other || one === `${other}s`
}

/** Whether one name is the other with whole words added at its start or its end. */
function isExtended(a: string, b: string): boolean {
  const [short, long] = [a, b].map((key) => wordsOf(key).join(' ')).sort(byLength)
  if (short.length < MIN_PART_LENGTH) return false
  return long.startsWith(`${short} `) || long.endsWith(` ${short}`)
}

/** Whether one name is the other with a letter added, or with two neighbouring letters swapped. */
function isMistyped(a: string, b: string): boolean {
  const [short, long] = [a, b].map(lettersOf).sort(byLength)
  if (short.length < MIN_TYPO_LENGTH) return false
  let at = 0
  while (at < short.length && short[at] === long[at]) at++
  const [rest, longRest] = [short.slice(at), long.slice(at)]
  return rest === longRest.slice(1) || longRest === rest[1] + rest[0] + rest.slice(2)
}

const byLength = (a: string, b: string): number => a.length - b.length

/** Returns the one candidate that is most like the key. If several are equally so, it returns none. */
export function findSimilarKey(key: string, candidates: string[]): string | undefined {
  for (const isSimilar of [isRespelled, isMistyped, isExtended]) {
    const similar = candidates.filter((candidate) => isSimilar(key, candidate))
    if (similar.length) return similar.length === 1 ? similar[0] : undefined
  }
}
