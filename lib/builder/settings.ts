import type { BaseSettings } from '../model/settings.js';
import type { Messages } from '../report/messages/index.js';

/** What `new Parser()` takes. */
export interface Settings extends BaseSettings {
  /** Replacements for built-in sentences. */
  readonly messages?: Messages | undefined;
}
