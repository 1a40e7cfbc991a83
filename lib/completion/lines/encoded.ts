// The scripts for Windows shells send the words as they are typed, parted by NUL, in base64.

/** The words after the program's name. Text that is not base64 holds none. */
export function decodedWords(encoded = ''): string[] {
  try {
    const bytes = Uint8Array.from(atob(encoded), (char) => char.charCodeAt(0));
    return new TextDecoder().decode(bytes).split('\0').slice(1);
  } catch {
    return [];
  }
}
