import java.util.*
import java.util.function.*
import java.util.stream.*
import java.util.concurrent.*
import java.util.concurrent.atomic.*
import java.math.*
import java.io.*
import java.time.*
import kotlin.reflect.*
import kotlin.math.*
fun a(l: MutableList<String>, m: MutableMap<String, Int>, r: List<String>) {
  val s1: List<Int> = r.stream().map { it.length }.filter { it > 1 }.collect(Collectors.toList())
  val s2: Map<Int, List<String>> = r.stream().collect(Collectors.groupingBy { it.length })
  val s3: Int = r.stream().mapToInt(String::length).sum()
  val s4 = r.stream().toList()
  l.removeIf { it.isEmpty() }; l.replaceAll { it + "" }; r.forEach(Consumer { println(it) })
  m.merge("a", 1, Int::plus); m.computeIfAbsent("a") { 1 }; m.compute("a") { _, v -> (v ?: 0) + 1 }
  m.forEach { k, v -> println(k + v) }; m.forEach { (k, v) -> println(k + v) }; m.getOrDefault("a", 1).inc()
  Collections.sort(l); Collections.sort(l, Comparator.comparing(String::length)); Collections.max(r).length
  Collections.unmodifiableList(r).add(""); Collections.swap(r, 0, 1); Collections.addAll(l, "a", "b")
  val o: Optional<String> = Optional.of("a"); o.map { it.length }.orElse(0) + 1; Optional.ofNullable<String>(null).get().length
  Optional.of(null) // error: CANNOT_INFER_PARAMETER_TYPE, NULL_FOR_NONNULL_TYPE
  o.ifPresent { it.length }; o.isPresent; val e: Optional<Int> = Optional.empty()
  val q: Queue<Int> = LinkedList(); q.add(1); q.poll() + 1; q.add(null)
  val al = ArrayList<String>(); al.add(null) // error: NULL_FOR_NONNULL_TYPE
  al.sort(); al.sortWith(compareBy { it }); al.removeAt(0); al.remove("a"); al.trimToSize(); al.clone(); al.toArray(); al.first // error: FUNCTION_CALL_EXPECTED
  al.sort(Comparator.naturalOrder()) // error: DEPRECATION_ERROR
  val ll = LinkedList<String>(); ll.addFirst(null); ll.first.length; ll.first().length; ll.removeFirst(); ll.peek().length // error: NULL_FOR_NONNULL_TYPE
  val st = Stack<Int>(); st.push(1); st.pop() + st.peek(); st.empty(); st.isEmpty(); st[0]; st.size
  val pq = PriorityQueue<Pair<Int, Int>>(compareBy { it.first }); pq += 1 to 2; pq.poll().first; PriorityQueue<Int> { x, y -> x - y }
  val tm = TreeMap<String, Int>(); tm["a"] = 1; tm.firstKey().length; tm.firstEntry().value + 1; tm.headMap("a").keys; for ((k, v) in tm) println(k + v)
  tm["a"] + 1 // error: UNSAFE_OPERATOR_CALL
  val hm = HashMap<String, Int>(); hm.put(null, 1) // error: NULL_FOR_NONNULL_TYPE
  hm.entries.first().setValue(1); hm.keys.remove("a"); hm.values.sum(); hm.getOrPut("a") { 1 }
  val ch = ConcurrentHashMap<String, Int>(); ch["a"] = 1; ch.keys.size; ch.putIfAbsent("a", 1); ch.keys()
  val d = ArrayDeque<Int>(); d.push(1); d.pollFirst(); d.add(null)
  val es = EnumSet.of(TimeUnit.DAYS); EnumMap<TimeUnit, Int>(TimeUnit::class.java)[TimeUnit.DAYS] = 1; TimeUnit.values(); TimeUnit.SECONDS.sleep(1)
  Arrays.asList(1, 2).size; Arrays.toString(intArrayOf()); Arrays.sort(arrayOf("a")); Arrays.stream(arrayOf(1)); Objects.hash(1, "a"); Objects.requireNonNull("a").length
  val sb = StringBuilder("a").append(1).append('c').append(null as String?).insert(0, "x").reverse(); sb.length; sb[0]; sb.setLength(0); sb.setCharAt(0, 'a'); sb.deleteCharAt(0); sb[0] = 'c'; sb.clear(); sb.appendLine(); sb.isEmpty(); sb.substring(1); sb.indexOf("a"); sb.lastIndex
  Integer.MAX_VALUE + Integer.parseInt("1") + Math.max(1, 2) + Integer.valueOf(1); Character.isDigit('a'); java.lang.Long.toBinaryString(1); String.format("%d", 1); java.lang.String.valueOf(1)
  System.out.println("a"); System.out.println(1); System.err.printf("%d", 1); System.currentTimeMillis(); System.getenv("a").length; System.`in`.read(); System.arraycopy(r, 0, r, 0, 1)
  Thread { }.start(); Thread.sleep(1); Thread.currentThread().name = "a"; Runnable { }.run(); kotlin.concurrent.thread { }.join()
  val ex = Executors.newFixedThreadPool(1); ex.submit { }; ex.submit(Callable { 1 }).get() + 1; ex.execute { }; CompletableFuture.supplyAsync { 1 }.thenApply { it + 1 }.get()
  AtomicInteger().incrementAndGet(); AtomicReference("a").updateAndGet { it + "" }.length; AtomicInteger().toInt(); ThreadLocal.withInitial { 1 }.get() + 1
  (BigDecimal("1") + BigDecimal.ONE * 2.toBigDecimal()).setScale(1, RoundingMode.UP) > BigDecimal.ZERO; BigInteger.TEN.pow(2).toLong(); BigDecimal(1).toInt()
  File("a").readText(); File("a").bufferedReader().use { it.readLine().length }; File("a").name; File("a").listFiles()?.size; File("a").useLines { it.count() }; Scanner(System.`in`).nextInt()
  LocalDate.now().plusDays(1).dayOfWeek == DayOfWeek.MONDAY; LocalDate.now() < LocalDate.MAX; Duration.ofDays(1).toMillis(); Date().time; UUID.randomUUID().toString(); Locale.US; Random().nextInt(1)
  val c: Class<String> = String::class.java; c.simpleName; c.isInstance(1); c.cast(1).length; c.kotlin.simpleName; c.getDeclaredConstructor().newInstance().length; (c.genericSuperclass as java.lang.reflect.ParameterizedType).actualTypeArguments[0].typeName; r.javaClass.name; c.enumConstants; c.methods.map { it.name }; typeOf<Int>().classifier
  try { } catch (x: IOException) { x.printStackTrace(); x.stackTrace[0].lineNumber; x.localizedMessage; x.message?.length; x.cause; x.addSuppressed(x); x.stackTraceToString(); x.suppressedExceptions; x.initCause(null) }
  val ser: Serializable = 1; val ser2: Serializable = "a" to 1; val cl: Cloneable = intArrayOf(); arrayOf(1).clone()[0] + 1
  val ser3: Serializable = r // error: INITIALIZER_TYPE_MISMATCH
  val f: java.util.function.Function<String, Int> = java.util.function.Function { it.length }; f.andThen { it + 1 }.apply("a"); Supplier { 1 }.get() + 1; Predicate<String> { it.isEmpty() }.negate(); BiFunction<Int, Int, Int> { x, y -> x + y }; UnaryOperator<Int> { it }
  f.apply(null) // error: NULL_FOR_NONNULL_TYPE
  Stream.of(1, 2).reduce(0) { x, y -> x + y }; IntStream.range(0, 1).boxed().sorted().forEach { println(it) }; Stream.generate { 1 }.limit(1).findFirst().get(); "a".chars().count()
  java.lang.ref.WeakReference("a").get().length // error: UNSAFE_CALL
  java.util.regex.Pattern.compile("a").matcher("a").group(1); Regex("a").find("a")?.groupValues; "a".toByteArray(Charsets.UTF_8); "a".lowercase(Locale.ROOT); String(byteArrayOf()); String(charArrayOf())
  java.util.List.of(1).size; java.util.Map.entry(1, 2).key; Properties().getProperty("a"); Properties()["a"] = 1
  sqrt(2.0) + PI + abs(-1) + 2.0.pow(2); synchronized(l) { 1 }; assert(true); kotlin.system.measureTimeMillis { }; sortedMapOf(1 to 2).firstKey(); sortedSetOf(1).first(); listOf(1).max(); 1.toString(2); readln(); readLine()
  Comparator.comparing<String, Int> { it.length }.thenComparing(naturalOrder()).reversed(); String.CASE_INSENSITIVE_ORDER.compare("a", "b"); Vector<Int>().elements().toList(); BitSet().set(1); Hashtable<Int, Int>()[1]
  "a".toUpperCase() // error: DEPRECATION_ERROR
  'a'.toInt()
  1.0.toChar() // error: DEPRECATION_ERROR
  listOf(1).sumBy { it }
}
