import { availableParallelism } from 'node:os'
import type { Config } from 'jest'

/** Jest matches the keys of `transform` against native paths, which have backslashes on Windows. */
const SLASH = String.raw`[\\/]`

// Tests load the built package by its name, so `npm test` builds first.
const shared: Config = {
  transform: {
    // ArkType ships ES modules only, so it is compiled along with the tests.
    [String.raw`\.ts$|node_modules${SLASH}(arktype|arkregex|@ark)${SLASH}.*\.js$`]: [
      'ts-jest',
      {
        tsconfig: {
          isolatedModules: true,
          allowJs: true,
          module: 'commonjs',
          target: 'es2022',
          rootDir: '.',
        },
      },
    ],
  },
  transformIgnorePatterns: [],
  // The few tests of internal modules import the source, whose imports end in `.js`.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
}

const globalSetup = '<rootDir>/test/support/pack.ts'

export const library: Config = {
  ...shared,
  displayName: 'library',
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/test/package/', '/test/browser/', '/test/es5/'],
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['node'] },
  setupFilesAfterEnv: ['<rootDir>/test/support/console.ts'],
}

/** Runs the library's tests again, on the build as Babel's loose mode compiles it to ES5. */
const es5: Config = {
  ...library,
  displayName: 'es5',
  testPathIgnorePatterns: [],
  // On Windows, Jest would read the separator before a `{` as an escape, so each folder has a pattern.
  testMatch: ['es5', 'properties', 'prop', 'validators'].map(
    (folder) => `<rootDir>/test/${folder}/*.test.ts`,
  ),
  transform: {
    [String.raw`^(?!.*node_modules).*${SLASH}dist${SLASH}.*\.js$`]: [
      'babel-jest',
      { presets: [['@babel/preset-env', { loose: true, targets: 'ie 11' }]] },
    ],
    ...shared.transform,
  },
}

const config: Config = {
  testTimeout: 300_000,
  // Jest leaves one core free by default. On two cores, the slow suites would then run one at a time.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  projects: [
    library,
    es5,
    {
      ...shared,
      displayName: 'package',
      globalSetup,
      testMatch: ['<rootDir>/test/package/**/*.test.ts'],
    },
    {
      ...shared,
      displayName: 'browser',
      globalSetup,
      testMatch: ['<rootDir>/test/browser/*.test.ts'],
    },
  ],
}

export default config
