/** Monaco and the stand-in that precedes it use the same measures, so that nothing moves when it arrives. */
export const METRICS = { fontSize: 14, lineHeight: 22, paddingTop: 12, numberGap: 16, scrollbar: 10 };

/** More than a window shows. */
export const FIRST_SCREEN_LINES = 80;
