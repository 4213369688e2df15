package io.gsonfire;

import com.google.gson.JsonElement;

/** Stands in for gson-fire, which Debian lacks. */
public interface TypeSelector<T> {
  Class<? extends T> getClassForElement(JsonElement element);
}
