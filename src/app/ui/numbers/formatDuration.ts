export function formatDuration(milliseconds: number): string {
  return milliseconds < 999 ? `${Math.max(1, Math.round(milliseconds))} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
