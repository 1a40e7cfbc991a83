// The bundle holds these, but a `require` runs each only when a file needs it.
exports.loadJson = () => require('./json-library.mjs');
exports.loadToml = () => require('./toml-library.mjs');
