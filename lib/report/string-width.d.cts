export function loadStringWidth(): (text: string) => number;
