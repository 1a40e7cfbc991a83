export { localized, pickLocale } from './localized.js';
