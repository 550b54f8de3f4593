/** A drill holds its whole question, so that its link outlives any change to the generator. */
import { isJsonObject } from '../../sharing/json';

export type Drill =
  | { kind: 'assign'; from: string; to: string }
  | { kind: 'write'; target: string; value: string; code: string }
  | { kind: 'read'; source: string; code: string; options: string[] }
  | { kind: 'modifier'; members: string[] };

export type DrillKind = Drill['kind'];

export const DRILL_KINDS: DrillKind[] = ['assign', 'write', 'read', 'modifier'];

export interface LinkedDrill {
  /** Counted from 0. */
  level: number;
  drill: Drill;
}

/** The version, the JSON in base64url, and a letter, since a link loses any punctuation at its end. */
const PATH = /^v1\/([\w-]{1,4000})z$/;

export function drillPath({ level, drill }: LinkedDrill): string {
  const bytes = new TextEncoder().encode(JSON.stringify({ level, ...drill }));
  const base64 = btoa(String.fromCharCode(...bytes));
  return `v1/${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}z`;
}

function isLine(value: unknown): value is string {
  return typeof value === 'string' && /^[^\n\r]{1,200}$/.test(value);
}

function areLines(value: unknown): value is string[] {
  return Array.isArray(value) && value.length >= 1 && value.length <= 9 && value.every(isLine);
}

function parseDrill({
  kind,
  from,
  to,
  target,
  value,
  source,
  code,
  options,
  members,
}: Record<string, unknown>): Drill | undefined {
  if (kind === 'assign' && isLine(from) && isLine(to)) return { kind, from, to };
  if (kind === 'write' && isLine(target) && isLine(value) && isLine(code)) return { kind, target, value, code };
  if (kind === 'read' && isLine(source) && isLine(code) && areLines(options)) return { kind, source, code, options };
  return kind === 'modifier' && areLines(members) ? { kind, members } : undefined;
}

export function parseDrillPath(path: string): LinkedDrill | undefined {
  try {
    const binary = atob((PATH.exec(path)?.[1] ?? '').replaceAll('-', '+').replaceAll('_', '/'));
    const data: unknown = JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0))));
    if (!isJsonObject(data) || !Number.isInteger(data.level)) return undefined;
    const drill = parseDrill(data);
    return drill && { level: Math.max(0, data.level as number), drill };
  } catch {
    return undefined;
  }
}
