import type { SearchDocument } from '../content';
import { plainText, splitSections } from '../prose';
import type { CourseSource } from './read-course';

export function searchDocuments({ chapters, lessons, cheatSheet, diagnostics }: CourseSource): SearchDocument[] {
  const ofLessons = lessons.map(({ lesson: { id, title, intro, why, task, takeaway } }): SearchDocument => {
    const chapter = chapters.find((each) => each.lessons.some((lesson) => lesson.id === id));
    const text = plainText([...intro, ...why, ...task, ...takeaway]);
    return { kind: 'lesson', target: id, title, context: chapter?.title ?? '', text, messages: [] };
  });
  const ofDiagnostics = diagnostics.map(({ page: { code, title, body, message, formerly } }): SearchDocument => ({
    kind: 'diagnostic',
    target: code,
    title,
    context: code,
    text: plainText(body),
    messages: [message, ...formerly],
  }));
  const ofCheatSheet = splitSections(cheatSheet.page.body)
    .slice(1)
    .map(({ anchor, title, blocks }): SearchDocument => ({
      kind: 'cheatSheet',
      target: anchor,
      title,
      context: '',
      text: plainText(blocks),
      messages: [],
    }));
  return [...ofLessons, ...ofCheatSheet, ...ofDiagnostics];
}
