import type { LibraryIndex } from '../symbols/library-index';
import { json } from './generated/signatures';
import { StoredIndex } from './stored-index';

/** The library's public signatures, for the checker. */
export const signatureIndex: LibraryIndex = new StoredIndex(json);
