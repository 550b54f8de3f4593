/** Serves `lessons/` as modules, so that the page ships no Markdown or YAML parser. */
import { resolve, sep } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import type { Plugin } from 'vite';

const PREFIX = 'virtual:course';

export function coursePlugin(folder = 'lessons'): Plugin {
  const root = resolve(folder);
  // Not a static import: Vite wants all that its configuration imports to be loadable by plain Node.
  let reader: Promise<typeof import('./modules')> | undefined;
  let modules: Promise<Map<string, string>> | undefined;
  return {
    name: 'variance-lab:course',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      reader ??= tsImport('./modules.ts', import.meta.url);
      modules ??= reader.then(({ courseModules }) => courseModules(root));
      return (await modules).get(id.slice(1));
    },
    configureServer({ watcher, environments: { client } }) {
      watcher.add(root).on('all', (_event, file) => {
        if (!file.startsWith(root + sep)) return;
        modules = undefined;
        for (const [id, module] of client.moduleGraph.idToModuleMap) {
          if (id.startsWith(`\0${PREFIX}`)) client.moduleGraph.invalidateModule(module);
        }
        client.hot.send({ type: 'full-reload' });
      });
    },
  };
}
