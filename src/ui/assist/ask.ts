import type { CancellationToken } from 'monaco-editor/editor';
import { callService, type ServiceArguments, type ServiceName, type ServiceResult } from '../../worker/client';
import { selectVerdictsHidden, useWorkspace } from '../workspace/store';

/** Asks the service for one of Monaco's providers. A question that is cancelled or fails just gets no answer. */
export async function ask<Name extends ServiceName>(
  name: Name,
  args: ServiceArguments<Name>,
  token: CancellationToken,
): Promise<ServiceResult<Name> | undefined> {
  const controller = new AbortController();
  const listener = token.onCancellationRequested(() => controller.abort());
  try {
    return await callService(name, args, controller.signal);
  } catch {
    return undefined;
  } finally {
    listener.dispose();
  }
}

/** For an answer that could give a lesson's prediction away. */
export const askUnlessHidden: typeof ask = (name, args, token) =>
  selectVerdictsHidden(useWorkspace.getState()) ? Promise.resolve(undefined) : ask(name, args, token);
