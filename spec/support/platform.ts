/** What `action` gives while the process says that it runs on this system. Node's own modules are not fooled. */
export function asPlatform<T>(name: NodeJS.Platform, action: () => T): T {
  const { platform } = process;
  const pretend = (value: string) => void Object.defineProperty(process, 'platform', { value });
  pretend(name);
  try {
    return action();
  } finally {
    pretend(platform);
  }
}

/** Has the process say so during each spec of a suite. */
export function pretendPlatform(name: NodeJS.Platform) {
  const { platform } = process;
  beforeEach(() => void Object.defineProperty(process, 'platform', { value: name }));
  afterEach(() => void Object.defineProperty(process, 'platform', { value: platform }));
}

/** Skips a spec that needs what only Linux and macOS have, such as owners, modes or a `*` in a name. */
export function needsUnix(context: Mocha.Context) {
  if (IS_WINDOWS) context.skip();
}

/** A text with each backslash of a Windows path as a slash, to compare it with one expectation for all systems. */
export const slashed = (text: string) => (IS_WINDOWS ? text.replaceAll('\\', '/') : text);

/** Whether the specs really run on Windows. */
export const IS_WINDOWS = process.platform === 'win32';
