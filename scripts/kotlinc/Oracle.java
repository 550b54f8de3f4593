import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.regex.*;
import java.util.stream.*;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.common.arguments.K2JVMCompilerArguments;
import org.jetbrains.kotlin.cli.common.messages.*;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.jetbrains.kotlin.config.Services;

/**
 * Compiles programs one by one in one warm JVM. A request is a line, `compile` or `run` and then the program in
 * Base64. The answer is a line of JSON, which `oracle.ts` describes.
 */
public class Oracle {
  static final Pattern CODED = Pattern.compile("^\\[([A-Z0-9_]+)] (.*)", Pattern.DOTALL);
  static final Pattern UNCAUGHT =
      Pattern.compile("^Exception in thread \"main\" ([\\w.$]+)", Pattern.MULTILINE);
  static final Pattern PACKAGE = Pattern.compile("^\\s*package\\s+([\\w.`]+)", Pattern.MULTILINE);
  static final Pattern MAIN = Pattern.compile("\\bfun\\s+main\\s*\\(");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String HOME = System.getProperty("kotlin.home");

  public static void main(String[] argv) throws Exception {
    System.setProperty("kotlin.environment.keepalive", "true");
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = in.readLine()) != null; ) {
      String[] request = line.split(" ", 2);
      String text = new String(Base64.getDecoder().decode(request[1]), StandardCharsets.UTF_8);
      out.println(judge(text, request[0].equals("run")));
    }
    System.exit(0);
  }

  static String judge(String text, boolean run) throws Exception {
    Path work = Files.createTempDirectory("kotlinc-oracle");
    try {
      Path source = Files.writeString(work.resolve("Main.kt"), text);
      Path classes = work.resolve("classes");
      Collector collector = new Collector();
      long started = System.nanoTime();
      ExitCode exit = compile(source, classes, collector);
      boolean runs = run && exit == ExitCode.OK && MAIN.matcher(text).find();
      String outcome = runs ? ",\"run\":" + execute(text, classes, work) : "";
      double ms = (System.nanoTime() - started) / 1e6;
      return "{\"exit\":" + quote(exit.name()) + ",\"ms\":" + ms
          + ",\"diagnostics\":[" + String.join(",", collector.rows) + "]" + outcome + "}";
    } finally {
      try (Stream<Path> tree = Files.walk(work)) {
        tree.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  static ExitCode compile(Path source, Path classes, Collector collector) {
    K2JVMCompiler compiler = new K2JVMCompiler();
    K2JVMCompilerArguments arguments = compiler.createArguments();
    compiler.parseArguments(new String[] {source.toString(), "-d", classes.toString(), "-kotlin-home", HOME,
        "-Xrender-internal-diagnostic-names", "-Xreport-all-warnings", "-Xdisable-default-scripting-plugin"}, arguments);
    return compiler.exec(collector, Services.EMPTY, arguments);
  }

  static String execute(String text, Path classes, Path work) throws Exception {
    Matcher pkg = PACKAGE.matcher(text);
    String mainClass = (pkg.find() ? pkg.group(1).replace("`", "") + "." : "") + "MainKt";
    String classpath = String.join(File.pathSeparator, classes.toString(),
        HOME + "/lib/kotlin-stdlib.jar", HOME + "/lib/kotlin-reflect.jar");
    File stdout = work.resolve("stdout").toFile(), stderr = work.resolve("stderr").toFile();
    Process process = new ProcessBuilder(JAVA, "-Xmx256m", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8",
        "-Dstdout.encoding=UTF-8", "-cp", classpath, mainClass)
        .directory(work.toFile()).redirectOutput(stdout).redirectError(stderr).start();
    process.getOutputStream().close();
    boolean timedOut = !process.waitFor(30, TimeUnit.SECONDS);
    if (timedOut) process.destroyForcibly().waitFor();
    String errors = read(stderr);
    Matcher uncaught = UNCAUGHT.matcher(errors);
    return "{\"timedOut\":" + timedOut + ",\"stdout\":" + quote(read(stdout)) + ",\"stderr\":" + quote(errors)
        + ",\"exception\":" + (uncaught.find() ? quote(uncaught.group(1)) : "null") + "}";
  }

  static String read(File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8);
    }
  }

  static String quote(String text) {
    return text.chars()
        .mapToObj(c -> c == '"' || c == '\\' ? "\\" + (char) c
            : c == '\n' ? "\\n" : c < 32 || c > 126 ? String.format("\\u%04x", c) : String.valueOf((char) c))
        .collect(Collectors.joining("", "\"", "\""));
  }

  static class Collector implements MessageCollector {
    final List<String> rows = new ArrayList<>();
    boolean failed;

    public void clear() { rows.clear(); }

    public boolean hasErrors() { return failed; }

    public void report(CompilerMessageSeverity severity, String message, CompilerMessageSourceLocation at) {
      failed |= severity.isError();
      if (at == null || !(severity.isError() || severity.isWarning())) return;
      Matcher coded = CODED.matcher(message);
      boolean hasCode = coded.matches();
      rows.add(String.format(
          "{\"severity\":%s,\"code\":%s,\"line\":%d,\"column\":%d,\"endLine\":%d,\"endColumn\":%d,\"message\":%s}",
          quote(severity.isError() ? "error" : "warning"), quote(hasCode ? coded.group(1) : "UNCODED"),
          at.getLine(), at.getColumn(), at.getLineEnd(), at.getColumnEnd(), quote(hasCode ? coded.group(2) : message)));
    }
  }
}
