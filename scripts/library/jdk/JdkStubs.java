import static java.lang.reflect.Modifier.*;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.stream.Stream;

/** Writes the classes of classes.txt as Kotlin sees them. Usage: java JdkStubs.java INPUT_FOLDER OUTPUT_FOLDER */
public class JdkStubs {
  static final Map<Class<?>, String> MAPPED = new HashMap<>();

  static {
    Object[] pairs = {
      Object.class, "Any", String.class, "String", CharSequence.class, "CharSequence", Number.class, "Number",
      Throwable.class, "Throwable", Comparable.class, "Comparable", Enum.class, "Enum", Cloneable.class, "Cloneable",
      java.lang.annotation.Annotation.class, "Annotation", Boolean.class, "Boolean", Character.class, "Char",
      Byte.class, "Byte", Short.class, "Short", Integer.class, "Int", Long.class, "Long", Float.class, "Float",
      Double.class, "Double", Iterable.class, "MutableIterable", Iterator.class, "MutableIterator",
      ListIterator.class, "MutableListIterator", Collection.class, "MutableCollection", List.class, "MutableList",
      Set.class, "MutableSet", Map.class, "MutableMap", Map.Entry.class, "MutableMap.MutableEntry",
    };
    for (int i = 0; i < pairs.length; i += 2) MAPPED.put((Class<?>) pairs[i], (String) pairs[i + 1]);
  }

  /** Kotlin's names that a class of the same package would otherwise hide. */
  static final Map<String, String> IMPORTS = Map.of(
      "java.lang", "Boolean Byte CharSequence Cloneable Comparable Double Enum Float Long Number Short String Throwable",
      "java.lang.reflect", "Array",
      "java.util", "collections.Collection collections.Map");

  /** kotlinc gives these supertypes without platform types, so that an `ArrayList<String>` takes no null. */
  static final Set<String> PURE = Set.of("ArrayList", "LinkedList", "HashSet", "LinkedHashSet", "TreeSet", "HashMap",
      "LinkedHashMap", "TreeMap", "ConcurrentHashMap", "UnaryOperator", "BinaryOperator");

  static final Set<String> KEYWORDS = Set.of("as", "fun", "in", "is", "object", "typealias", "val", "var", "when");
  static final Map<Class<?>, Map<String, String>> forms = new LinkedHashMap<>();
  static final Map<String, Map<String, Class<?>>> packages = new TreeMap<>();

  public static void main(String[] args) throws Exception {
    readForms(Path.of(args[0], "kotlin-forms.txt"));
    for (String line : lines(Path.of(args[0], "classes.txt"))) {
      List<String> words = List.of(line.split(" "));
      for (Class<?> c : publicClasses(words.get(0))) {
        if (words.stream().skip(1).anyMatch(word -> c.getSimpleName().matches(word.replace("*", ".*")))) include(c);
      }
    }
    Set<String> known = new TreeSet<>();
    for (String name : packages.keySet()) {
      Files.writeString(Path.of(args[1], name + ".kt"), new JdkStubs(name).writePackage());
      for (String outer = name; outer.contains("."); outer = outer.replaceAll("\\.\\w+$", "")) known.add(outer);
    }
    List<String> unmodelled = new ArrayList<>();
    for (String name : known) {
      for (Class<?> c : publicClasses(name)) {
        if (!packages.getOrDefault(name, Map.of()).containsValue(c)) unmodelled.add(c.getName());
      }
    }
    Files.write(Path.of(args[1], "unmodelled.txt"), unmodelled);
  }

  static List<String> lines(Path file) throws IOException {
    return Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
  }

  static void readForms(Path file) throws Exception {
    Map<String, String> group = null;
    for (String line : lines(file)) {
      String[] sides = line.trim().split(" ", 2);
      if (line.startsWith(" ")) group.put(sides[0], sides.length > 1 ? sides[1] : "");
      else forms.put(Class.forName(line), group = new HashMap<>());
    }
  }

  static List<Class<?>> publicClasses(String packageName) throws Exception {
    Path folder = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules/java.base", packageName.split("\\."));
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (String file : files.map(path -> path.getFileName().toString()).sorted().toList()) {
        if (!file.matches("\\w+\\.class")) continue;
        Class<?> c = Class.forName(packageName + "." + file.replace(".class", ""), false, null);
        if (isPublic(c.getModifiers())) classes.add(c);
      }
    }
    return classes;
  }

  static void include(Class<?> c) {
    if (c.getEnclosingClass() == null) {
      if (packages.computeIfAbsent(c.getPackageName(), name -> new TreeMap<>()).put(c.getName(), c) != null) return;
    }
    for (Type supertype : supertypes(c)) {
      if (!MAPPED.containsKey(raw(supertype))) include(raw(supertype).getNestHost());
    }
    nestedClasses(c).forEach(JdkStubs::include);
  }

  static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  static boolean visible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }

  static List<Class<?>> nestedClasses(Class<?> c) {
    return Stream.of(c.getDeclaredClasses())
        .filter(nested -> visible(nested.getModifiers()))
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  static List<Type> declaredSupertypes(Class<?> c) {
    return Stream.concat(Stream.ofNullable(c.getGenericSuperclass()), Stream.of(c.getGenericInterfaces())).toList();
  }

  /** A supertype that is not public gives way to its own supertypes. */
  static List<Type> supertypes(Class<?> c) {
    Map<Class<?>, Type> result = new LinkedHashMap<>();
    for (Type type : declaredSupertypes(c)) {
      if (type == Object.class || raw(type).getName().matches("java\\.lang\\.(constant|invoke)\\..*")) continue;
      for (Type shown : visible(raw(type).getModifiers()) ? List.of(type) : supertypes(raw(type))) {
        if (shown == type || shown instanceof Class) result.putIfAbsent(raw(shown), shown);
      }
    }
    return List.copyOf(result.values());
  }

  final String packageName;
  final StringBuilder out = new StringBuilder();

  JdkStubs(String packageName) {
    this.packageName = packageName;
  }

  String writePackage() {
    out.append("// Generated by `npm run generate:jdk` from JDK " + Runtime.version().feature() + ".\n");
    out.append("package " + packageName + "\n");
    if (IMPORTS.containsKey(packageName)) {
      for (String name : IMPORTS.get(packageName).split(" ")) out.append("import kotlin." + name + "\n");
    }
    for (Class<?> c : packages.get(packageName).values()) {
      out.append("\n");
      writeClass(c, "");
    }
    return out.toString();
  }

  String name(Class<?> c) {
    if (MAPPED.containsKey(c)) return MAPPED.get(c);
    if (c.isPrimitive()) return c == void.class ? "Unit" : c.getName().substring(0, 1).toUpperCase() + c.getName().substring(1);
    boolean inScope = c.getPackageName().equals(packageName) || c.getPackageName().equals("java.lang");
    return c.getCanonicalName().substring(inScope ? c.getPackageName().length() + 1 : 0);
  }

  /** A type with its `!`. */
  String type(Type type) {
    if (type instanceof WildcardType wildcard) {
      if (wildcard.getLowerBounds().length > 0) return "in " + type(wildcard.getLowerBounds()[0]);
      return wildcard.getUpperBounds()[0] == Object.class ? "*" : "out " + type(wildcard.getUpperBounds()[0]);
    }
    return type instanceof Class<?> c && c.isPrimitive() ? name(c) : rigid(type) + "!";
  }

  /** A type whose arguments alone are platform types. */
  String rigid(Type type) {
    if (type instanceof TypeVariable<?> variable) return variable.getName();
    if (type instanceof GenericArrayType array) return "Array<" + type(array.getGenericComponentType()) + ">";
    Class<?> c = raw(type);
    if (c.isArray()) {
      Class<?> element = c.getComponentType();
      return element.isPrimitive() ? name(element) + "Array" : "Array<" + type(element) + ">";
    }
    if (c.getTypeParameters().length == 0) return name(c);
    Stream<String> args = type instanceof ParameterizedType generic
        ? Stream.of(generic.getActualTypeArguments()).map(this::type)
        : Stream.of(c.getTypeParameters()).map(parameter -> "*");
    if (c == Comparable.class) args = args.map(arg -> arg.replaceFirst("^in ", ""));
    return name(c) + args.collect(joining(", ", "<", ">"));
  }

  String typeParameters(TypeVariable<?>[] parameters) {
    if (parameters.length == 0) return "";
    return Stream.of(parameters)
        .map(p -> p.getName() + (bounds(p).size() == 1 ? " : " + bounds(p).get(0) : ""))
        .collect(joining(", ", "<", ">"));
  }

  List<String> bounds(TypeVariable<?> parameter) {
    return Stream.of(parameter.getBounds()).filter(bound -> bound != Object.class).map(this::type).toList();
  }

  String constraints(TypeVariable<?>[] parameters) {
    String all = Stream.of(parameters)
        .filter(p -> bounds(p).size() > 1)
        .flatMap(p -> bounds(p).stream().map(bound -> p.getName() + " : " + bound))
        .collect(joining(", "));
    return all.isEmpty() ? "" : " where " + all;
  }

  String supertype(Class<?> c, Type type) {
    return PURE.contains(c.getSimpleName()) ? rigid(type).replace("!", "") : rigid(type);
  }

  void writeClass(Class<?> c, String indent) {
    int modifiers = c.getModifiers();
    String supertypes = supertypes(c).stream()
        .filter(type -> !(c.isEnum() && raw(type) == Enum.class) && !c.isAnnotation())
        .map(type -> supertype(c, type))
        .collect(joining(", "));
    List<String> constructors = Stream.of(c.getDeclaredConstructors())
        .filter(constructor -> visible(constructor.getModifiers()))
        .map(constructor -> visibility(constructor.getModifiers()) + "constructor" + parameters(constructor))
        .sorted()
        .toList();
    boolean sealedOff = constructors.isEmpty() && !c.isInterface() && !c.isEnum();
    out.append(indent + visibility(modifiers) + kind(c) + " " + c.getSimpleName() + typeParameters(c.getTypeParameters()));
    out.append((sealedOff ? " private constructor()" : "") + (supertypes.isEmpty() ? "" : " : " + supertypes));
    out.append(constraints(c.getTypeParameters()));
    List<String> members = new ArrayList<>();
    if (c.isEnum()) members.add(Stream.of(c.getEnumConstants()).map(e -> ((Enum<?>) e).name()).collect(joining(", ")) + ";");
    members.addAll(constructors);
    Stream.of(c.getDeclaredFields())
        .filter(field -> visible(field.getModifiers()) && !field.isEnumConstant())
        .forEach(field -> members.add(field(field)));
    members.addAll(methods(c));
    if (!members.isEmpty() || !nestedClasses(c).isEmpty()) {
      out.append(" {\n");
      for (String member : members) out.append(indent + "  " + member + "\n");
      for (Class<?> nested : nestedClasses(c)) writeClass(nested, indent + "  ");
      out.append(indent + "}");
    }
    out.append("\n");
  }

  static String visibility(int modifiers) {
    return isProtected(modifiers) ? "protected " : "";
  }

  static String kind(Class<?> c) {
    int modifiers = c.getModifiers();
    if (c.isAnnotation()) return "annotation class";
    if (c.isEnum()) return "enum class";
    if (c.isInterface()) return isFunctional(c) ? "fun interface" : "interface";
    String inner = c.getEnclosingClass() != null && !isStatic(modifiers) ? "inner " : "";
    return (isAbstract(modifiers) ? "abstract " : isFinal(modifiers) ? "" : "open ") + inner + "class";
  }

  static boolean isFunctional(Class<?> c) {
    List<Method> abstracts = Stream.of(c.getMethods())
        .filter(m -> isAbstract(m.getModifiers()) && !forms.get(Object.class).containsKey(key(m)))
        .toList();
    return abstracts.stream().map(JdkStubs::key).distinct().count() == 1 && abstracts.get(0).getTypeParameters().length == 0;
  }

  static String quoted(String name) {
    return KEYWORDS.contains(name) ? "`" + name + "`" : name;
  }

  String field(Field field) {
    int modifiers = field.getModifiers();
    String declared = quoted(field.getName()) + ": " + type(field.getGenericType());
    if (isPublic(modifiers) && isStatic(modifiers) && isFinal(modifiers) && field.getType().isPrimitive()) {
      try {
        return "static const val " + declared + " = " + literal(field.get(null));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return visibility(modifiers) + (isStatic(modifiers) ? "static " : "") + (isFinal(modifiers) ? "val " : "var ") + declared;
  }

  static String literal(Object value) {
    if (value instanceof Character c) return String.format("'\\u%04x'", (int) c);
    if (value instanceof Long n) return n == Long.MIN_VALUE ? (n + 1) + "L - 1L" : n + "L";
    String number = value.toString().replace("NaN", "0.0 / 0.0").replace("Infinity", "1.0 / 0.0");
    return value instanceof Float ? number.replace(" /", "f /") + "f" : number;
  }

  String parameters(Executable executable) {
    Type[] types = executable.getGenericParameterTypes();
    List<String> written = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      boolean vararg = executable.isVarArgs() && i == types.length - 1;
      Type type = !vararg ? types[i]
          : types[i] instanceof GenericArrayType array ? array.getGenericComponentType() : raw(types[i]).getComponentType();
      written.add((vararg ? "vararg p" : "p") + i + ": " + type(type));
    }
    return "(" + String.join(", ", written) + ")";
  }

  static String key(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(type -> type == int.class ? "int" : "_")
        .collect(joining(",", method.getName() + "(", ")"));
  }

  /** Its own methods, with those of superclasses that Kotlin does not see as Java has them. */
  Collection<String> methods(Class<?> c) {
    Map<String, String> bySignature = new TreeMap<>();
    Class<?> owner = c;
    do {
      for (Method method : owner.getDeclaredMethods()) {
        if (!visible(method.getModifiers()) || method.isSynthetic()) continue;
        if (c.isEnum() && isStatic(method.getModifiers()) && method.getName().matches("values|valueOf")) continue;
        if (owner != c && owner == Number.class && isAbstract(method.getModifiers())) continue;
        if (c == Object.class && method.getName().equals("getClass")) continue;
        bySignature.putIfAbsent(method.getName() + Arrays.toString(method.getParameterTypes()), method(c, method));
      }
      owner = owner.getSuperclass();
    } while (owner != null && (!visible(owner.getModifiers()) || owner == Number.class));
    return bySignature.values().stream().filter(text -> !text.isEmpty()).distinct().toList();
  }

  String method(Class<?> c, Method method) {
    int modifiers = method.getModifiers();
    boolean closed = isFinal(modifiers) || isFinal(c.getModifiers()) || c.isEnum();
    String form = kotlinForm(c, method);
    if (form != null && (form.isEmpty() || (c.isInterface() && forms.get(Object.class).containsKey(key(method))))) return "";
    String modality = isStatic(modifiers) ? "static " : isAbstract(modifiers) && !c.isEnum() ? "abstract "
        : !closed ? "open " : form != null && form.startsWith("override") ? "final " : "";
    // An override would otherwise take the visibility of `Cloneable.clone`, which is protected.
    if (form != null && method.getName().equals("clone") && isPublic(modifiers)) return "public " + modality + form;
    if (form != null) return visibility(modifiers) + modality + form;
    TypeVariable<?>[] generics = method.getTypeParameters();
    return visibility(modifiers) + modality + "fun " + typeParameters(generics) + (generics.length > 0 ? " " : "")
        + quoted(method.getName()) + parameters(method)
        + (method.getReturnType() == void.class ? "" : ": " + type(method.getGenericReturnType())) + constraints(generics);
  }

  String kotlinForm(Class<?> c, Method method) {
    for (var group : forms.entrySet()) {
      String form = group.getValue().get(key(method));
      if (form == null || !group.getKey().isAssignableFrom(c)) continue;
      // The Java originals of Kotlin's built-ins, such as java.util.List, do not extend them.
      if (MAPPED.containsKey(group.getKey()) && (c == group.getKey() && c != Object.class || isStatic(method.getModifiers()))) continue;
      if (method.getName().equals("clone") && method.getReturnType() != Object.class) continue;
      List<String> args = argumentsFor(group.getKey(), c, Stream.of(c.getTypeParameters()).map(TypeVariable::getName).toList());
      boolean pure = PURE.contains(c.getSimpleName()) || c == group.getKey();
      for (int i = 0; i < args.size(); i++) {
        String arg = args.get(i) + (pure ? "" : "!");
        form = form.replace("$" + (i + 1) + "?", args.get(i) + "?").replace("$" + (i + 1), arg);
      }
      return form;
    }
    return null;
  }

  /** The type arguments that `c`, given its own `args`, passes up to `target`. */
  List<String> argumentsFor(Class<?> target, Class<?> c, List<String> args) {
    if (c == target || target.getTypeParameters().length == 0) return c == target ? args : List.of();
    Type next = declaredSupertypes(c).stream().filter(type -> target.isAssignableFrom(raw(type))).findFirst().orElseThrow();
    List<Type> parameters = List.of(c.getTypeParameters());
    List<String> passed = Stream.of(next instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[0])
        .map(arg -> parameters.contains(arg) ? args.get(parameters.indexOf(arg)) : rigid(arg))
        .toList();
    return argumentsFor(target, raw(next), passed);
  }
}
