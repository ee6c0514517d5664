export { argTypes, type ArgType } from './arg-types.js'
export { describeProps, type PropDescription } from './describe-props.js'
export { propsTable } from './props-table.js'
