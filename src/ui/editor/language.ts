import { languages } from 'monaco-editor/editor';
import { tokenizeLine, type Nesting } from '../common/kotlin-tokens';

export const LANGUAGE_ID = 'kotlin';

class LineState implements languages.IState {
  constructor(readonly nesting: Nesting) {}

  clone(): LineState {
    return this;
  }

  equals(other: languages.IState): boolean {
    return other instanceof LineState && other.nesting === this.nesting;
  }
}

const BRACKETS: languages.CharacterPair[] = [
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
];

export function registerKotlin(): void {
  const pairs = [...BRACKETS, ['"', '"'], ["'", "'"]].map(([open, close]) => ({ open, close }));
  languages.register({ id: LANGUAGE_ID });
  languages.setLanguageConfiguration(LANGUAGE_ID, {
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets: BRACKETS,
    autoClosingPairs: pairs.map((pair) => ({ ...pair, notIn: ['string', 'comment'] })),
    surroundingPairs: [...pairs, { open: '<', close: '>' }],
  });
  languages.setTokensProvider(LANGUAGE_ID, {
    getInitialState: () => new LineState(''),
    tokenize(line, state) {
      const { tokens, nesting } = tokenizeLine(line, (state as LineState).nesting);
      return {
        tokens: tokens.map(({ start, kind }) => ({ startIndex: start, scopes: kind })),
        endState: new LineState(nesting),
      };
    },
  });
}
