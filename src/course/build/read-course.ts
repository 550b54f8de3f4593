/** Reads everything under `lessons/`. Whatever is malformed throws a `ContentError` with its file and line. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Chapter, DiagnosticPage, DrillLevel, PracticeContent, Reference } from '../content';
import { parseYaml, type Field } from './fields';
import { readMarkdown, type Snippet } from './markdown';
import { readLesson, type LessonSource } from './read-lesson';
import { ContentError, numberedFolders, readText } from './source';

export interface DiagnosticSource {
  page: DiagnosticPage;
  file: string;
  snippets: Snippet[];
}

export interface CourseSource {
  chapters: Chapter[];
  lessons: LessonSource[];
  cheatSheet: { page: Reference['cheatSheet']; snippets: Snippet[] };
  diagnostics: DiagnosticSource[];
  practice: PracticeContent;
}

function readChapters(root: string, examples: string): Pick<CourseSource, 'chapters' | 'lessons'> {
  const lessons: LessonSource[] = [];
  const chapters = numberedFolders(root, ['reference']).map(({ path }): Chapter => {
    const { frontMatter } = readMarkdown(join(path, 'chapter.md'), examples);
    const { title, summary } = frontMatter.fields(['title', 'summary']);
    const summaries = numberedFolders(path).map(({ path: folder, slug: id }) => {
      const twin = lessons.find(({ lesson }) => lesson.id === id);
      if (twin) {
        const place = { file: join(folder, 'lesson.md'), line: 1 };
        throw new ContentError(place, `The id \`${id}\` is taken by ${basename(twin.folder)}. Choose another slug.`);
      }
      const source = readLesson(folder, id, examples);
      lessons.push(source);
      return { id, title: source.lesson.title, challenge: source.lesson.challenge };
    });
    if (summaries.length === 0) frontMatter.fail('This chapter has no lesson.');
    return { title: title.text(), summary: summary.text(), lessons: summaries };
  });
  return { chapters, lessons };
}

function readDiagnostic(file: string, examples: string, lessons: LessonSource[]): DiagnosticSource {
  const { frontMatter, blocks, snippets } = readMarkdown(file, examples);
  const { title, lesson, message, formerly } = frontMatter.fields(['title', 'lesson', 'message'], ['formerly']);
  if (!lessons.some((source) => source.lesson.id === lesson.text())) {
    lesson.fail(`No lesson has the id \`${lesson.text()}\`.`);
  }
  const page = {
    code: basename(file, '.md'),
    title: title.text(),
    lesson: lesson.text(),
    message: message.text(),
    formerly: formerly?.texts() ?? [],
    body: blocks,
  };
  return { page, file, snippets };
}

function readLevel(field: Field): DrillLevel {
  const level = field.fields(['name', 'families', 'shapes', 'projections', 'members', 'reads', 'writes']);
  const uses = (list: Field): DrillLevel['reads'] =>
    list.list().map((use) => {
      const { shape, code } = use.fields(['shape', 'code']);
      return { shape: shape.text(), code: code.text() };
    });
  return {
    name: level.name.text(),
    families: level.families.list().map((family) => family.texts()),
    shapes: level.shapes.texts(),
    projections: level.projections.list().map((each) => each.oneOf(['', 'out', 'in', '*'])),
    members: level.members.texts(),
    reads: uses(level.reads),
    writes: uses(level.writes),
  };
}

export function readCourse(root: string): CourseSource {
  const examples = readText(join(root, 'examples.kt'));
  const { chapters, lessons } = readChapters(root, examples);

  const sheet = readMarkdown(join(root, 'reference', 'cheat-sheet.md'), examples);
  const page = { title: sheet.frontMatter.fields(['title']).title.text(), body: sheet.blocks };

  const folder = join(root, 'reference', 'diagnostics');
  const diagnostics = readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => readDiagnostic(join(folder, name), examples, lessons));

  const practiceFile = join(root, 'practice.yaml');
  const levels = parseYaml(practiceFile, readText(practiceFile)).list().map(readLevel);
  return {
    chapters,
    lessons,
    cheatSheet: { page, snippets: sheet.snippets },
    diagnostics,
    practice: { examples, levels },
  };
}
