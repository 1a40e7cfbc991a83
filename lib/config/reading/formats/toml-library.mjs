// Only what is named here goes into the bundle.
export { parse } from 'smol-toml';
