/** Where a member was written, for a warning about that member. */
export interface Position {
  /** A short label: the name of a field, an index, or the name of the validator. */
  key: string
  /** Set if the member is an argument of a call. A field of a shape needs only its key. */
  argument?: {
    description: string
    /** The text of the call before and after the member. */
    call: [string, string]
  }
}

export const argumentOf = (validator: string): Position => ({
  key: validator,
  argument: { description: `the argument of ${validator}`, call: [`${validator}(`, ')'] },
})

export const firstArgumentOf = (validator: string, key: string): Position => ({
  key,
  argument: { description: `the first argument of ${validator}`, call: [`${validator}(`, ', …)'] },
})

export const secondArgumentOf = (validator: string, key: string): Position => ({
  key,
  argument: { description: `the second argument of ${validator}`, call: [`${validator}(…, `, ')'] },
})

export const itemOf = (validator: string, index: string): Position => ({
  key: index,
  argument: {
    description: `the member at index ${index} of ${validator}`,
    call: [`${validator}([${index === '0' ? '' : '…, '}`, '])'],
  },
})

export const RESULT_OF_LAZY: Position = {
  key: 'lazy',
  argument: { description: 'the member that lazy returns', call: ['lazy(() => ', ')'] },
}
