const toUnicodeEscape = (sign: string): string =>
  `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`

/**
 * Returns a string literal for a text. Characters such as `.` are escaped, so that other plugins
 * cannot find and replace text such as `process.env.NODE_ENV` inside it.
 */
export const toStringLiteral = (text: string): string =>
  `'${text.replace(/['\\]/g, '\\$&').replace(/[._/<\u2028\u2029]/g, toUnicodeEscape)}'`
