const { describeProps } = require('vue-types/describe')

/** The description of a prop with this definition. */
export const describeOne = (p) => describeProps({ props: { p } })[0]
