// The one way to the code that only words and prints warnings, which production does not need.
import { runEarly } from './early-call.js'
import { mistakeInOptions } from './false-options.js'
import {
  adviceOnEnum,
  warnAboutArgument,
  warnAboutDroppedCheck,
  warnAboutFunctionInShape,
  warnAboutKey,
  warnAboutMember,
  warnAboutSpreadInShape,
  warnAboutValidateOption,
  warnAboutValidatorsInOneOf,
} from './mistakes.js'
import { reportDefault, reportProp, reportUseAsType, reportValue, wordProblems } from './results.js'
import { currentBudget } from './warn.js'

const REPORTER = {
  adviceOnEnum,
  currentBudget,
  mistakeInOptions,
  reportDefault,
  reportProp,
  reportUseAsType,
  reportValue,
  runEarly,
  wordProblems,
  warnAboutArgument,
  warnAboutDroppedCheck,
  warnAboutFunctionInShape,
  warnAboutKey,
  warnAboutMember,
  warnAboutSpreadInShape,
  warnAboutValidateOption,
  warnAboutValidatorsInOneOf,
}

/**
 * Returns the functions that print warnings, or `undefined` in production.
 *
 * A bundler replaces `NODE_ENV` with a constant. Both mentions of `REPORTER` are then dead code, since
 * nothing is left in the `try` that could throw, and all wording is dropped from the bundle. Keep this
 * form: bundlers do not fold a `return` inside the `try`, or a test in another function.
 */
export function getReporter(): typeof REPORTER | undefined {
  let reporter
  try {
    if (process.env.NODE_ENV !== 'production') reporter = REPORTER
  } catch {
    // A page without `process` has no NODE_ENV.
    reporter = REPORTER
  }
  return reporter
}
