/** Control characters, line separators, and the characters that change the direction of text. */
// eslint-disable-next-line no-control-regex -- Finding them is the purpose.
const UNSAFE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g

function escapeCharacter(character: string): string {
  if (character < ' ') return JSON.stringify(character).slice(1, -1)
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/**
 * Makes a text safe to print as one line. Data could otherwise clear a terminal, or forge a line in a log.
 * Backslashes are left alone, so escaping a text again does not change it.
 */
export const escapeControls = (text: string): string => text.replace(UNSAFE, escapeCharacter)
