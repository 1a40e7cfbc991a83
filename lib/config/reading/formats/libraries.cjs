// The bundle holds these, but a `require` runs each only when a file needs it.
exports.loadJson = () => require('jsonc-parser');
exports.loadToml = () => require('smol-toml');
