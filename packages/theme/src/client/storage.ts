// Where storage is blocked, even naming it throws. Nothing here is worth an error.

export function recall<T>(area: 'localStorage' | 'sessionStorage', key: string): T | undefined {
  try {
    return JSON.parse(window[area][key]) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(area: 'localStorage' | 'sessionStorage', key: string, value: unknown): void {
  try {
    window[area][key] = JSON.stringify(value);
  } catch {
    // The value lasts for this page only.
  }
}
