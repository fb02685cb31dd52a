import java.nio.file.*;
import java.util.*;

/** Prints each .properties file as a line of JSON, or an empty line if Java rejects it. */
public class Read {
  static String quoted(Object text) {
    StringBuilder json = new StringBuilder("\"");
    for (char unit : text.toString().toCharArray()) {
      json.append("\\u").append(Integer.toHexString(0x10000 | unit).substring(1));
    }
    return json + "\"";
  }

  public static void main(String[] paths) {
    for (String path : paths) {
      try (var reader = Files.newBufferedReader(Path.of(path))) {
        Properties properties = new Properties();
        properties.load(reader);
        StringJoiner json = new StringJoiner(",", "{", "}");
        properties.forEach((key, value) -> json.add(quoted(key) + ":" + quoted(value)));
        System.out.println(json);
      } catch (Exception error) {
        System.out.println();
      }
    }
  }
}
