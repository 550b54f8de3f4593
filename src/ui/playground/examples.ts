export interface Example {
  title: string;
  summary: string;
  code: string;
}

const files = import.meta.glob<string>('/examples/*.kt', { query: '?raw', import: 'default', eager: true });

/** The files of `examples/`, in the order of their names. Each opens with two comment lines: its title and its summary. */
export const EXAMPLES: Example[] = Object.keys(files)
  .sort()
  .map((path) => {
    const code = files[path].replaceAll('\r\n', '\n');
    const [title, summary] = code.split('\n', 2).map((line) => line.replace(/^\/\/\s*/, ''));
    return { title, summary, code };
  });
