import { create } from 'zustand';

export type AppDialog = 'shortcuts' | 'set-aside';

export const useAppDialog = create<{ open: AppDialog | null }>(() => ({ open: null }));

export function openAppDialog(open: AppDialog | null): void {
  useAppDialog.setState({ open });
}
