/** The code of the modules that `../virtual.d.ts` declares. */
import { readCourse, type CourseSource } from './read-course';
import { searchDocuments } from './search-documents';

const INDEX = 'virtual:course';

function indexModule({ chapters, lessons }: CourseSource): string {
  const loaders = lessons.map(({ lesson: { id } }) => `['${id}', () => import('${INDEX}/lesson/${id}')]`);
  return `export const chapters = ${JSON.stringify(chapters)};\nexport const lessonLoaders = new Map([${loaders}]);`;
}

export function courseModules(root: string): Map<string, string> {
  const course = readCourse(root);
  const diagnostics = course.diagnostics.map(({ page }) => page);
  const modules = new Map([[INDEX, indexModule(course)]]);
  const add = (name: string, data: unknown): void =>
    void modules.set(`${INDEX}/${name}`, `export default ${JSON.stringify(data)};`);
  add(
    'explained-codes',
    diagnostics.map(({ code }) => code),
  );
  add('reference', { cheatSheet: course.cheatSheet.page, diagnostics });
  add('search', searchDocuments(course));
  add('practice', course.practice);
  for (const { lesson } of course.lessons) add(`lesson/${lesson.id}`, lesson);
  return modules;
}
