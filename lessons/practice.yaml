# The parts that drills are put together from: one entry for each level. See docs/writing-lessons.md.
- name: Declared variance
  families:
    - [Animal, Dog, Cat]
    - [Fruit, CitrusFruit, Orange, Apple]
    - [Any, Number, Int]
  projections: ['']
  shapes:
    - Box<#>
    - Producer<#>
    - Consumer<#>
    - List<#>
    - MutableList<#>
    - Comparable<#>
    - Array<#>
    - MutableList<#> to List<#>
  members:
    - 'fun take(): T'
    - 'fun find(name: String): T?'
    - 'val favourite: T'
    - 'fun put(item: T)'
    - 'fun accepts(item: T): Boolean'
    - 'fun compare(a: T, b: T): Int'
    - 'var current: T'
    - 'fun replace(item: T): T'
    - 'fun size(): Int'
  reads:
    - { shape: Box<#>, code: source.item }
    - { shape: Producer<#>, code: source.produce() }
    - { shape: List<#>, code: source.firstOrNull() }
    - { shape: 'Map<String, #>', code: 'source["key"]' }
  writes:
    - { shape: Box<#>, code: target.item = value }
    - { shape: Consumer<#>, code: target.consume(value) }
    - { shape: MutableList<#>, code: target.add(value) }

- name: Projections and stars
  families:
    - [Animal, Dog, Cat]
    - [Fruit, CitrusFruit, Orange, Apple]
    - [Any, Animal, Dog]
  projections: ['', out, out, in, in, '*']
  shapes:
    - Box<#>
    - Crate<#>
    - MutableList<#>
    - Array<#>
    - MutableList<#> to List<#>
  members:
    - 'fun all(): List<T>'
    - 'fun addAll(items: List<T>)'
    - 'val items: MutableList<T>'
    - 'fun view(): Crate<out T>'
    - 'fun fillFrom(crate: Crate<out T>)'
    - 'fun emptyInto(crate: Crate<in T>)'
    - 'fun slot(): Box<in T>'
    - 'fun supplier(): Producer<T>'
    - 'fun inbox(): Consumer<T>'
    - 'fun unknown(): Box<*>'
  reads:
    - { shape: Box<#>, code: source.item }
    - { shape: Crate<#>, code: source.last() }
    - { shape: MutableList<#>, code: 'source[0]' }
    - { shape: Kennel<#>, code: source.resident }
  writes:
    - { shape: Box<#>, code: target.item = value }
    - { shape: Crate<#>, code: target.add(value) }
    - { shape: MutableList<#>, code: target.add(value) }

- name: Functions and nesting
  families:
    - [Animal, Dog, Cat]
    - [Fruit, CitrusFruit, Orange]
    - [Any?, Animal?, Animal, Dog?, Dog, Nothing]
  projections: ['', '', '', out, in, '*']
  shapes:
    - '(#) -> #'
    - '((#) -> Unit) -> #'
    - Consumer<Consumer<#>>
    - Producer<Consumer<#>>
    - Consumer<List<#>>
    - List<Box<#>>
    - Box<List<#>>
    - Box<out List<#>>
    - Crate<in Producer<#>>
    - 'Map<#, #>'
  members:
    - 'fun each(visit: (T) -> Unit)'
    - 'fun fill(make: () -> T)'
    - 'fun update(change: (T) -> T)'
    - 'fun handler(): (T) -> Unit'
    - 'fun later(): () -> T'
    - 'fun drainTo(sink: Consumer<T>)'
    - 'fun audit(by: Consumer<Consumer<T>>)'
    - 'fun connect(open: (Consumer<T>) -> Unit)'
    - 'fun sortedBy(order: Comparator<in T>): List<T>'
    - 'fun <R : T> adopt(item: R)'
    - 'fun <R> map(change: (T) -> R): List<R>'
  reads:
    - { shape: List<Box<#>>, code: 'source[0].item' }
    - { shape: Box<out Crate<#>>, code: source.item.last() }
    - { shape: '() -> Crate<#>', code: source().last() }
    - { shape: 'MutableMap<String, #>', code: 'source["key"]' }
    - { shape: Producer<Kennel<#>>, code: source.produce().resident }
  writes:
    - { shape: List<Crate<#>>, code: 'target[0].add(value)' }
    - { shape: Producer<Consumer<#>>, code: target.produce().consume(value) }
    - { shape: Box<out Box<#>>, code: target.item.item = value }
    - { shape: Crate<in List<#>>, code: target.add(listOf(value)) }
