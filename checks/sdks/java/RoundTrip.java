import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads each case into its model and writes it back, with the Mapper of one Java library. */
public class RoundTrip {
  public static void main(String[] files) throws Exception {
    JsonArray results = new JsonArray();
    JsonElement cases = JsonParser.parseString(Files.readString(Path.of(files[0])));
    for (JsonElement element : cases.getAsJsonArray()) {
      JsonObject sample = element.getAsJsonObject();
      Class<?> model = Class.forName("org.openapitools.client.model." + sample.get("model").getAsString());
      JsonObject result = new JsonObject();
      try {
        result.add("value", JsonParser.parseString(Mapper.roundTrip(sample.get("value").toString(), model)));
      } catch (Exception error) {
        result.addProperty("error", error.toString());
      }
      results.add(result);
    }
    Files.writeString(Path.of(files[1]), results.toString());
  }
}
