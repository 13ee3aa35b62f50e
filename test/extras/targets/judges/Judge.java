// java.util.regex, behind the line protocol of programs.js.

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.util.*;
import java.util.regex.*;

public class Judge {
  static Pattern pattern;

  static String compile(String source) throws ReflectiveOperationException {
    pattern = null;
    pattern = Pattern.compile(source);
    // This is public only from version 20.
    var method = Pattern.class.getDeclaredMethod("namedGroups");
    method.setAccessible(true);
    var answer = new StringBuilder();
    ((Map<?, ?>) method.invoke(pattern)).forEach((name, number) -> answer.append(number + "=" + name + " "));
    return answer.toString();
  }

  static String match(String text) {
    if (pattern == null) return "";
    long start = System.nanoTime();
    Matcher matcher = pattern.matcher(text);
    boolean found = matcher.find();
    long taken = System.nanoTime() - start;
    var answer = new StringBuilder();
    for (int group = 0; found && group <= matcher.groupCount(); group++) {
      for (int at : new int[] {matcher.start(group), matcher.end(group)}) {
        answer.append(at < 0 ? -1 : text.substring(0, at).getBytes(UTF_8).length).append(' ');
      }
    }
    return answer + "@" + taken;
  }

  public static void main(String[] arguments) throws Exception {
    var input = new BufferedReader(new InputStreamReader(System.in));
    try (var output = new PrintWriter(System.out, false, UTF_8)) {
      for (String line; (line = input.readLine()) != null; ) {
        String text = new String(HexFormat.of().parseHex(line.substring(1)), UTF_8);
        try {
          output.println(line.charAt(0) == 'P' ? compile(text) : match(text));
        } catch (PatternSyntaxException error) {
          output.println("error " + error.getDescription().replaceAll("\\R", " "));
        } catch (StackOverflowError | RuntimeException error) {
          output.println("error " + error.getClass());
        }
      }
    }
  }
}
