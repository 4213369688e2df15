import org.openapitools.client.JSON;

class Mapper {
  static String roundTrip(String text, Class<?> model) {
    Object instance = JSON.deserialize(text, model);
    return JSON.serialize(instance);
  }
}
