import type { LibraryIndex } from '../symbols/library-index';
import { json } from './generated/bodies';
import { StoredIndex } from './stored-index';

/** The library with its bodies and private declarations, for the interpreter. */
export const bodyIndex: LibraryIndex = new StoredIndex(json);
