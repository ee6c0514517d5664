import { builds } from '../support/builds'
import { describeOne } from '../support/describe'
import { receives } from '../support/render'

describe.each(builds)('%s', (_build, t) => {
  const onPick = () => 'picked'

  test.each([
    ['a value', t.number().def(40), 40],
    ['a sensible default', t.default.string, ''],
    ['null', { type: String, default: null }, null],
    ['a copied array', t.arrayOf(Number).def([1]), [1]],
    ['a copied set', t.setOf(Number).def(new Set([1])), new Set([1])],
    ['the result of a factory', t.object().def(() => ({ a: 1 })), { a: 1 }],
    ['the function of a function prop', t.func().def(onPick), onPick],
    ['the result of a function in a union', t.oneOfType([Function, String]).def(onPick), 'picked'],
    ['false for a Boolean', t.bool(), false],
    ['false for a Boolean in a list', [String, Boolean], false],
    ['true for an empty text after Boolean', t.oneOfType([Boolean, String]).def(''), true],
    ['an empty text before Boolean', t.oneOfType([String, Boolean]).def(''), ''],
  ])('the default is %s', (_label, definition, expected) => {
    expect(describeOne(definition).default).toEqual(expected)
    expect(receives(definition)).toEqual(expected)
  })

  function catching(props) {
    try {
      return props.size
    } catch {
      return 'a guess'
    }
  }

  test.each([
    ['there is none', t.string()],
    ['a Boolean is not cast', t.bool().def(undefined)],
    ['a union takes null', t.oneOfType([Boolean, t.nullable()])],
    ['the factory throws', t.object().def(() => JSON.parse('{'))],
    ['it reads another prop', t.string().def((props) => `${props.size}px`)],
    ['it spreads the props', t.object().def((props) => ({ ...props }))],
    ['it asks for another prop', t.bool().def((props) => 'size' in props)],
    ['it reads another prop and catches', t.string().def(catching)],
    [
      'it reads the component',
      t.array().def(function () {
        return [this?.size]
      }),
    ],
  ])('it is left out where %s', (_label, definition) => {
    expect(Object.keys(describeOne(definition))).toEqual(['name', 'type', 'required'])
  })
})
