/** A read-only HTTP server for one folder. */
import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};
const ALREADY_COMPRESSED = new Set(['.png', '.woff2']);

/** In order of preference. Brotli's default quality would take seconds on the editor's bundle. */
const COMPRESSORS: Readonly<Record<string, (bytes: Buffer) => Promise<Buffer>>> = {
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: (bytes) => promisify(gzip)(bytes),
};

interface StaticFile {
  path: string;
  etag: string;
}

/** The file that a URL names, unless it lies outside the root, by `..` or by a link. */
async function locate(root: string, url: string): Promise<StaticFile | undefined> {
  try {
    const name = decodeURIComponent(url.replace(/[?#].*/s, ''));
    const path = await realpath(join(root, name.endsWith('/') ? `${name}index.html` : name));
    if (!path.startsWith((await realpath(root)) + sep)) return undefined;
    const info = await stat(path);
    return info.isFile() ? { path, etag: `W/"${info.size}-${info.mtimeMs}"` } : undefined;
  } catch {
    return undefined;
  }
}

function chooseEncoding(request: IncomingMessage, file: StaticFile): string | undefined {
  if (ALREADY_COMPRESSED.has(extname(file.path))) return undefined;
  const accepted = String(request.headers['accept-encoding'])
    .split(',')
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry))
    .map((entry) => entry.split(';')[0].trim());
  return Object.keys(COMPRESSORS).find((encoding) => accepted.includes(encoding));
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'Content-Type': MEDIA_TYPES['.txt'], Allow: 'GET, HEAD' }).end(message);
}

export function createStaticServer(root: string): Server {
  const compressed = new Map<string, { etag: string; body: Buffer }>();

  async function bodyOf({ path, etag }: StaticFile, encoding: string | undefined): Promise<Buffer> {
    if (!encoding) return readFile(path);
    const key = `${encoding} ${path}`;
    const known = compressed.get(key);
    if (known?.etag === etag) return known.body;
    const body = await COMPRESSORS[encoding](await readFile(path));
    compressed.set(key, { etag, body });
    return body;
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, url = '/' } = request;
    if (method !== 'GET' && method !== 'HEAD') return refuse(response, 405, 'Only GET and HEAD are served.');
    const file = await locate(root, url);
    if (!file) return refuse(response, 404, 'Not found.');

    const headers = {
      ETag: file.etag,
      Vary: 'Accept-Encoding',
      // The build puts a hash of the content in the name of every file under `assets`.
      'Cache-Control': url.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    };
    if (request.headers['if-none-match'] === file.etag) return void response.writeHead(304, headers).end();

    const encoding = chooseEncoding(request, file);
    const body = await bodyOf(file, encoding);
    response.writeHead(200, {
      ...headers,
      ...(encoding && { 'Content-Encoding': encoding }),
      'Content-Type': MEDIA_TYPES[extname(file.path)] ?? 'application/octet-stream',
      'Content-Length': body.length,
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(body);
  }

  return createServer((request, response) => {
    respond(request, response).catch(() => refuse(response, 500, 'The file could not be read.'));
  });
}
