/** Turns `lessons/` into the modules of `../virtual.d.ts`, so that the page ships no Markdown or YAML parser. */
import { resolve, sep } from 'node:path';
import type { Plugin } from 'vite';
import { readCourse, type CourseSource } from './read-course';
import { searchDocuments } from './search-documents';

const INDEX = 'virtual:course';
const LESSON = `${INDEX}/lesson/`;

function indexModule({ chapters, lessons }: CourseSource): string {
  const loaders = lessons.map(({ lesson: { id } }) => `['${id}', () => import('${LESSON}${id}')]`);
  return `export const chapters = ${JSON.stringify(chapters)};\nexport const lessonLoaders = new Map([${loaders}]);`;
}

function dataOf(name: string, course: CourseSource): unknown {
  const diagnostics = course.diagnostics.map(({ page }) => page);
  switch (name) {
    case `${INDEX}/explained-codes`:
      return diagnostics.map(({ code }) => code);
    case `${INDEX}/reference`:
      return { cheatSheet: course.cheatSheet.page, diagnostics };
    case `${INDEX}/search`:
      return searchDocuments(course);
    case `${INDEX}/practice`:
      return course.practice;
    default:
      return course.lessons.find(({ lesson }) => LESSON + lesson.id === name)?.lesson;
  }
}

export function coursePlugin(folder = 'lessons'): Plugin {
  const root = resolve(folder);
  let course: CourseSource | undefined;
  return {
    name: 'variance-lab:course',
    resolveId: (id) => (id.startsWith(INDEX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${INDEX}`)) return undefined;
      course ??= readCourse(root);
      const name = id.slice(1);
      return name === INDEX ? indexModule(course) : `export default ${JSON.stringify(dataOf(name, course))};`;
    },
    configureServer({ watcher, environments: { client } }) {
      watcher.add(root).on('all', (_event, file) => {
        if (!file.startsWith(root + sep)) return;
        course = undefined;
        for (const [id, module] of client.moduleGraph.idToModuleMap) {
          if (id.startsWith(`\0${INDEX}`)) client.moduleGraph.invalidateModule(module);
        }
        client.hot.send({ type: 'full-reload' });
      });
    },
  };
}
