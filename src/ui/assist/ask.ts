import type { CancellationToken } from 'monaco-editor/editor';
import { callService, type ServiceArguments, type ServiceName, type ServiceResult } from '../../worker/client';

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
