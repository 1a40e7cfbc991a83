// Mocha's settings for `npm test`: all specs but those of spec/platforms, on every core.
const { availableParallelism } = require('node:os');

module.exports = {
  ...require('../../.mocharc.json'),
  spec: 'spec/**/*.spec.ts',
  ignore: 'spec/platforms/**',
  // On Windows a worker cannot outlast the signal that worker.cjs ignores.
  parallel: process.platform !== 'win32',
  jobs: Math.min(availableParallelism(), 6),
  require: 'spec/support/worker.cjs',
};
