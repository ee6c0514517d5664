// Finds the key that a missing field may have been renamed to. A wrong hint misleads, so the rules are narrow.

/** A shorter name, such as `id` or `url`, is a part of too many others. */
const MIN_PART_LENGTH = 4

/** In a shorter name, one letter more or less makes another word, as in `plan` and `plant`. */
const MIN_TYPO_LENGTH = 5

interface Name {
  key: string
  /** The key's words in lower case: `image url` for `imageUrl`, `image_url` or `image-url`. */
  words: string
  /** The same without spaces: `imageurl`. */
  letters: string
}

function toName(key: string): Name {
  const spaced = key.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/[\s_-]+/g, ' ')
  const words = spaced.trim().toLowerCase()
  return { key, words, letters: words.replace(/ /g, '') }
}

/** Whether two names differ only in case, in separators or by a plural `s`. */
const isRespelled = (short: Name, long: Name): boolean =>
  long.letters === short.letters || long.letters === `${short.letters}s`

/** Whether one name is the other with whole words added at its start or its end. */
const isExtended = ({ words }: Name, long: Name): boolean =>
  words.length >= MIN_PART_LENGTH &&
  (long.words.startsWith(`${words} `) || long.words.endsWith(` ${words}`))

/** Whether one name is the other with a letter added or two letters swapped, after the first. */
function isMistyped({ letters: short }: Name, { letters: long }: Name): boolean {
  if (short.length < MIN_TYPO_LENGTH || short[0] !== long[0]) return false
  let at = 0
  while (at < short.length && short[at] === long[at]) at++
  const [rest, longRest] = [short.slice(at), long.slice(at)]
  return rest === longRest.slice(1) || longRest === rest[1] + rest[0] + rest.slice(2)
}

/** Returns the one candidate that is most like the key. If several are equally so, it returns none. */
export function findSimilarKey(key: string, candidates: string[]): string | undefined {
  const name = toName(key)
  const others = candidates.map(toName)
  for (const isSimilar of [isRespelled, isMistyped, isExtended]) {
    const similar = others.filter((other) =>
      other.letters.length < name.letters.length ? isSimilar(other, name) : isSimilar(name, other),
    )
    if (similar.length) return similar.length === 1 ? similar[0].key : undefined
  }
}
