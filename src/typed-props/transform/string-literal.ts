const toUnicodeEscape = (sign: string): string =>
  `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`

/** A string literal with no text that another plugin would replace, such as `process.env.NODE_ENV`. */
export const toStringLiteral = (text: string): string =>
  `'${text.replace(/['\\]/g, '\\$&').replace(/[._/<\u2028\u2029]/g, toUnicodeEscape)}'`
