/** The modules that `build/plugin.ts` makes from `lessons/`. */

declare module 'virtual:course' {
  export const chapters: import('./content').Chapter[];
  export const lessonLoaders: Map<string, () => Promise<{ default: import('./content').Lesson }>>;
}

declare module 'virtual:course/explained-codes' {
  const codes: string[];
  export default codes;
}

declare module 'virtual:course/reference' {
  const reference: import('./content').Reference;
  export default reference;
}

declare module 'virtual:course/search' {
  const documents: import('./content').SearchDocument[];
  export default documents;
}

declare module 'virtual:course/practice' {
  const content: import('./content').PracticeContent;
  export default content;
}
