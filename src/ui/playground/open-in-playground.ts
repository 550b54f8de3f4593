import { navigate } from '../common/navigation';

/** Opens code as a link would, so that the learner's saved playground stays as it is and Back returns here. */
export async function openInPlayground(code: string): Promise<void> {
  const { encodePayload } = await import('../../sharing/permalink');
  navigate({ page: 'shared', payload: encodePayload({ code }) });
}
