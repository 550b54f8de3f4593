import { useEffect, useState } from 'react';
import { callService, type ServiceArguments, type ServiceName, type ServiceResult } from '../../worker/client';

export interface ServiceQuery<T> {
  /** The answer to exactly the present arguments; undefined until it arrives. */
  value: T | undefined;
  /** The latest answer to any arguments. Show it only as something out of date. */
  previous: T | undefined;
  error: Error | undefined;
}

interface Answer<T> {
  key: string;
  value: T | undefined;
  error?: Error;
}

/** Asks the service whenever `args` change, comparing them as JSON. Null asks nothing. */
export function useServiceQuery<Name extends ServiceName>(
  name: Name,
  args: ServiceArguments<Name> | null,
): ServiceQuery<ServiceResult<Name>> {
  // An object, since JSON would turn an `undefined` argument in an array into null.
  const key = args && JSON.stringify({ name, args: { ...args, length: args.length } });
  const [answer, setAnswer] = useState<Answer<ServiceResult<Name>>>();

  useEffect(() => {
    if (key === null) return;
    const request = JSON.parse(key) as { name: Name; args: ArrayLike<unknown> };
    const controller = new AbortController();
    callService(request.name, Array.from(request.args) as ServiceArguments<Name>, controller.signal).then(
      (value) => setAnswer({ key, value }),
      (error: Error) => {
        if (!controller.signal.aborted) setAnswer((last) => ({ key, value: last?.value, error }));
      },
    );
    return () => controller.abort();
  }, [key]);

  const current = answer?.key === key ? answer : undefined;
  return { value: current?.error ? undefined : current?.value, previous: answer?.value, error: current?.error };
}
