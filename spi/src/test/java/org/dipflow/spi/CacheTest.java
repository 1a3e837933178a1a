package org.dipflow.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class CacheTest {
  private final Cache<String, String> cache = new Cache<>(6, String::length);

  @Test
  void dropsTheLeastRecentlyUsed() {
    cache.get("a", () -> "aaa");
    cache.get("b", () -> "bbb");
    cache.get("a", () -> "new");
    cache.get("c", () -> "ccc");
    assertThat(cache.get("a", () -> "new")).isEqualTo("aaa");
    assertThat(cache.get("b", () -> "new")).isEqualTo("new");
  }

  @Test
  void keepsTheNewestEvenIfTooLarge() {
    cache.get("a", () -> "far too long");
    assertThat(cache.get("a", () -> "new")).isEqualTo("far too long");
  }

  @Test
  void aFailureIsNotKept() {
    assertThatThrownBy(
            () ->
                cache.get(
                    "a",
                    () -> {
                      throw new DataException("bad");
                    }))
        .hasMessage("bad");
    assertThat(cache.get("a", () -> "good")).isEqualTo("good");
  }

  @Test
  void threadsShareAComputationAndDoNotHoldUpOtherKeys() throws Exception {
    var started = new CompletableFuture<Boolean>();
    var finish = new CompletableFuture<String>();
    var first =
        new FutureTask<>(
            () ->
                cache.get(
                    "a",
                    () -> {
                      started.complete(true);
                      return finish.join();
                    }));
    new Thread(first).start();
    started.join();
    var second = new FutureTask<>(() -> cache.get("a", () -> "2nd"));
    new Thread(second).start();
    assertThat(cache.get("b", () -> "b")).isEqualTo("b");
    finish.complete("1st");
    assertThat(List.of(first.get(), second.get())).containsOnly("1st");
  }
}
