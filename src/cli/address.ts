/** Where `serve` listens, and so where `link` points, unless told otherwise. */
export const HOST = '127.0.0.1';
export const DEFAULT_PORT = 4173;

export function localUrl(port: number): string {
  return `http://${HOST}:${port}/`;
}
