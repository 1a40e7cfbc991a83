// What wine.ts maps to local folders, for the specs in native/.

/** A drive other than the working folder's. */
export const DRIVE = 'R:';

/** A UNC share. */
export const SHARE = '\\\\argwright-nas\\share';
