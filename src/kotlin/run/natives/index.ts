/** Everything that is written in TypeScript: primitives, the JDK classes, and the intrinsics of the library. */
import type { NativeModule } from '../runtime/native';
import { atomics } from './atomics';
import { bigDecimal } from './big-decimal';
import { bigInteger } from './big-integer';
import { bitSet } from './bit-set';
import { abstractList } from './collections/abstract-list';
import { arrays } from './collections/arrays';
import { collection } from './collections/collection';
import { copyOnWrite } from './collections/copy-on-write';
import { iterators } from './collections/iterators';
import { legacy } from './collections/legacy';
import { lists } from './collections/lists';
import { maps } from './collections/maps';
import { optional } from './collections/optional';
import { queues } from './collections/queues';
import { sorted } from './collections/sorted';
import { streams } from './collections/streams';
import { utilities } from './collections/utilities';
import { coroutines } from './coroutines';
import { functional } from './functional';
import { javaReflection } from './java-reflection';
import { math } from './math';
import { numbers } from './numbers';
import { objects } from './objects';
import { random } from './random';
import { ranges } from './ranges';
import { reflection } from './reflection';
import { system } from './system';
import { builders } from './text/builders';
import { characters } from './text/characters';
import { charsets } from './text/charsets';
import { decimalFormat } from './text/decimal-format';
import { formatting } from './text/format';
import { locales } from './text/locales';
import { regex } from './text/regex';
import { scanning } from './text/scanning';
import { strings } from './text/strings';
import { writers } from './text/writers';
import { throwables } from './throwables';
import { amounts } from './time/amounts';
import { dates } from './time/dates';
import { formatter } from './time/formatter';
import { uuid } from './uuid';

export const NATIVE_MODULES: NativeModule[] = [
  atomics,
  bigInteger,
  bigDecimal,
  bitSet,
  abstractList,
  arrays,
  collection,
  copyOnWrite,
  iterators,
  legacy,
  lists,
  maps,
  optional,
  queues,
  sorted,
  streams,
  utilities,
  coroutines,
  functional,
  math,
  numbers,
  objects,
  random,
  ranges,
  reflection,
  system,
  builders,
  characters,
  formatting,
  regex,
  strings,
  charsets,
  decimalFormat,
  scanning,
  writers,
  locales,
  amounts,
  dates,
  formatter,
  javaReflection,
  throwables,
  uuid,
];
