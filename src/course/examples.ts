/** The running examples (`Animal`, `Box`, `Crate`…), which snippets and drills may use without declaring them. */

const DECLARED_NAME = /\b(?:class|interface|object|typealias) (\w+)/g;

function declaredNames(code: string): string[] {
  return Array.from(code.matchAll(DECLARED_NAME), (match) => match[1]);
}

/** The paragraphs of `examples` that `code` needs, directly or not, in their own order. Each declares one type. */
export function examplesUsedBy(code: string, examples: string): string {
  const own = new Set(declaredNames(code));
  const paragraphs = examples.trim().split(/\n\n+/);
  const used = new Set<string>();
  const pending = [code];
  for (const user of pending) {
    const words = new Set(user.match(/\w+/g));
    for (const paragraph of paragraphs) {
      const [name] = declaredNames(paragraph);
      if (used.has(paragraph) || own.has(name) || !words.has(name)) continue;
      used.add(paragraph);
      pending.push(paragraph);
    }
  }
  return paragraphs.filter((paragraph) => used.has(paragraph)).join('\n');
}
