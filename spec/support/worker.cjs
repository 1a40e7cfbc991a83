// Mocha kills a worker that takes a second to exit. It needs longer to remove its folders and write its coverage.
process.prependListener('exit', () => process.on('SIGTERM', () => {}));
