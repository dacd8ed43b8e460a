package org.wellspring.actors;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/** Gives the tests of a class one runtime, and turns a hang into a failure. */
@Timeout(120)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnRuntime {
  final ActorRuntime runtime = ActorRuntime.start(2);

  @AfterAll
  void closeRuntime() {
    runtime.close();
  }
}
