import com.fasterxml.jackson.databind.ObjectMapper;
import org.openapitools.client.ApiClient;

class Mapper {
  private static final ObjectMapper MAPPER = ApiClient.createDefaultObjectMapper();

  static String roundTrip(String text, Class<?> model) throws Exception {
    return MAPPER.writeValueAsString(MAPPER.readValue(text, model));
  }
}
