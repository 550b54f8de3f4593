/** Monaco and the stand-in that precedes it use the same measures, so that nothing moves when it arrives. */
export const METRICS = { fontSize: 14, lineHeight: 22, paddingTop: 12, gutter: 57, numberGap: 10, scrollbar: 10 };
