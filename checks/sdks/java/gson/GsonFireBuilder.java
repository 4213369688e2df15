package io.gsonfire;

import com.google.gson.GsonBuilder;

/** Stands in for gson-fire. A selector goes unused, as the SDK adds a later adapter for its union. */
public class GsonFireBuilder {
  public <T> GsonFireBuilder registerTypeSelector(Class<T> union, TypeSelector<T> selector) {
    return this;
  }

  public GsonBuilder createGsonBuilder() {
    return new GsonBuilder();
  }
}
