import { describe, expect, it } from 'vitest';
import { readCourse } from './build/read-course';
import { searchDocuments } from './build/search-documents';
import { createSearch } from './search';

const search = createSearch(searchDocuments(readCourse('lessons')));
const targets = (query: string) => search(query).map(({ document }) => document.target);

describe('a pasted message', () => {
  it.each([
    [
      "Out-projected type 'MutableList<out Animal>' prohibits the use of 'public abstract fun add(element: E): Boolean'",
      'MEMBER_PROJECTED_OUT',
    ],
    ['Out-projected type … prohibits the use of', 'MEMBER_PROJECTED_OUT'],
    [
      "e: Main.kt:7:11 Receiver type 'Crate<out Fruit>' contains out projection which prohibits the use of 'fun add(item: T): Unit'.",
      'MEMBER_PROJECTED_OUT',
    ],
    ["Type parameter T is declared as 'out' but occurs in 'in' position in type T", 'TYPE_VARIANCE_CONFLICT_ERROR'],
    ['Type mismatch: inferred type is Box<Dog> but Box<Animal> was expected', 'ARGUMENT_TYPE_MISMATCH'],
    ['Type mismatch.\nRequired: Nothing\nFound: Dog', 'ARGUMENT_TYPE_MISMATCH'],
    ['Initializer type mismatch: expected ‘Box<Animal>’, actual ‘Box<Dog>’.', 'INITIALIZER_TYPE_MISMATCH'],
    ['Cannot check for instance of erased type: List<String>', 'CANNOT_CHECK_FOR_ERASED'],
    ['Unchecked cast: Any to List<String>', 'UNCHECKED_CAST'],
    ["Cannot use 'T' as reified type parameter. Use a class instead.", 'TYPE_PARAMETER_AS_REIFIED'],
    ['Not enough information to infer type variable T', 'CANNOT_INFER_PARAMETER_TYPE'],
    ['Type inference failed: Not enough information to infer parameter T in fun', 'CANNOT_INFER_PARAMETER_TYPE'],
    ['Type argument is not within its bounds.\nExpected: Any\nFound: Dog?', 'UPPER_BOUND_VIOLATED'],
    ['One type argument expected for interface List<out E>', 'WRONG_NUMBER_OF_TYPE_ARGUMENTS'],
    ['2 type arguments expected for interface Map<K, out V>', 'WRONG_NUMBER_OF_TYPE_ARGUMENTS'],
    [
      'Type mismatch: inferred type is Dog but Nothing was expected. Projected type Box<*> restricts use of put',
      'MEMBER_PROJECTED_OUT',
    ],
    ['[UPPER_BOUND_VIOLATED] something', 'UPPER_BOUND_VIOLATED'],
  ])('%s', (message, code) => {
    expect(search(message)[0]).toMatchObject({ recognised: true, document: { target: code } });
  });

  it('is found from a fragment too', () => {
    expect(targets('prohibits the use of').slice(0, 2)).toContain('MEMBER_PROJECTED_OUT');
  });
});

describe('words', () => {
  it.each([
    ['vararg', 'vararg'],
    ['contravariant', 'in'],
    ['CapturedType(*)', 'captured-type'],
    ['*', 'star'],
    ['refied', 'reified'],
    ['wildc', 'java-wildcards'],
    ['@UnsafeVariance', 'unsafe-variance'],
  ])('%s finds its lesson', (query, id) => {
    expect(targets(query).slice(0, 4)).toContain(id);
  });

  it.each(['', '   ', 'qqqqzzzz', '([\\'])('%j finds nothing', (query) => {
    expect(search(query)).toEqual([]);
  });
});
