import { create } from 'zustand';
import type { LibraryDeclaration } from '../../kotlin/service';

/** The library declaration that "Go to Definition" has opened. */
export const useLibraryView = create<{ declaration: LibraryDeclaration | null }>(() => ({ declaration: null }));
