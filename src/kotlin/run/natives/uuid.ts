/** `java.util.UUID`, which examples use for ids. */
import { classNamed } from '../runtime/classes';
import { illegalArgument } from '../runtime/exceptions';
import { unsupported } from '../runtime/halt';
import type { NativeModule } from '../runtime/native';
import { Instance, type Value } from '../runtime/values';

class Uuid extends Instance {
  constructor(readonly text: string) {
    super(classNamed('java.util.UUID'));
  }
}

const randomDigit = (from: number, count: number): string => (from + Math.floor(Math.random() * count)).toString(16);

function fromString(text: string): Uuid {
  if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return new Uuid(text.toLowerCase());
  const hasFiveGroups = text.split('-').length === 5;
  return hasFiveGroups || text.length > 36
    ? unsupported('a UUID that is not in its usual form')
    : illegalArgument(`Invalid UUID string: ${text}`);
}

export const uuid: NativeModule = {
  classes: {
    'java.util.UUID': {
      methods: {
        equals: ({ text }: Uuid, other: Value) => other instanceof Uuid && other.text === text,
        hashCode: ({ text }: Uuid) =>
          text
            .replaceAll('-', '')
            .match(/.{8}/g)!
            .reduce((hash, word) => hash ^ parseInt(word, 16), 0),
        toString: ({ text }: Uuid) => text,
      },
    },
  },
  functions: {
    'java.util.UUID': {
      fromString,
      randomUUID: () =>
        new Uuid(
          'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
            place === 'x' ? randomDigit(0, 16) : randomDigit(8, 4),
          ),
        ),
    },
  },
};
