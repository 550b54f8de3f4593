/** YAML whose every value knows its line, so that a wrong one can be reported there. */
import { isMap, isScalar, isSeq, LineCounter, parseDocument, type Node } from 'yaml';
import { ContentError, type Place } from './source';

type Locator = (offset: number) => Place;

export class Field {
  readonly place: Place;

  constructor(
    private readonly placeAt: Locator,
    private readonly node: Node | null,
    private readonly name: string,
  ) {
    this.place = placeAt(node?.range?.[0] ?? 0);
  }

  fail(problem: string): never {
    throw new ContentError(this.place, problem);
  }

  text(): string {
    if (isScalar(this.node)) return String(this.node.value);
    return this.fail(`${this.name} must be text. Put it in quotes if it holds a colon or starts with a bracket.`);
  }

  oneOf<Option extends string>(options: readonly Option[]): Option {
    const text = this.text();
    return (
      options.find((option) => option === text) ?? this.fail(`${this.name} must be one of: ${options.join(', ')}.`)
    );
  }

  flag(): boolean {
    return this.oneOf(['true', 'false']) === 'true';
  }

  /** A single value counts as a list of one. */
  list(): Field[] {
    const items = isSeq(this.node) ? (this.node.items as Node[]) : [this.node];
    return items.map((item) => new Field(this.placeAt, item, `An entry of ${this.name}`));
  }

  texts(): string[] {
    return this.list().map((item) => item.text());
  }

  /** The entries of a mapping that must have the `required` keys, and may have only the `optional` ones besides. */
  fields<Required extends string, Optional extends string = never>(
    required: Required[],
    optional: Optional[] = [],
  ): Record<Required, Field> & Partial<Record<Optional, Field>> {
    const known: string[] = [...required, ...optional];
    if (!isMap(this.node)) return this.fail(`${this.name} must have keys: ${known.join(', ')}.`);
    const found: Record<string, Field> = {};
    for (const { key, value } of this.node.items) {
      const keyField = new Field(this.placeAt, key as Node, 'A key');
      const name = keyField.text();
      if (!known.includes(name)) keyField.fail(`Unknown key \`${name}\`. The keys here are: ${known.join(', ')}.`);
      found[name] = new Field(this.placeAt, value as Node | null, `\`${name}\``);
    }
    const missing = required.find((name) => !found[name]);
    if (missing) this.fail(`${this.name} needs \`${missing}\`.`);
    return found as Record<Required, Field> & Partial<Record<Optional, Field>>;
  }
}

export function parseYaml(file: string, text: string, firstLine = 1): Field {
  const lineCounter = new LineCounter();
  const placeAt: Locator = (offset) => ({ file, line: firstLine - 1 + lineCounter.linePos(offset).line });
  // Every scalar stays text, so that `prints: 1.0` and `prints: null` mean what they say.
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false, lineCounter });
  const [error] = document.errors;
  if (error) {
    const place = placeAt(error.pos[0]);
    throw new ContentError(place, `${error.message}. Text with a colon, or that starts with a backtick, needs quotes.`);
  }
  return new Field(placeAt, document.contents, firstLine === 1 ? 'The file' : 'The front matter');
}
