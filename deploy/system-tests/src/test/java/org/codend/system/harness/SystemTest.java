package org.codend.system.harness;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * The base of every system test. All of them share one stack, and keep apart by each making its own
 * fisheries. A class has one instance, so {@code @BeforeAll} methods need not be static.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SystemTest {
  protected static final Path ROOT = Path.of(System.getProperty("codend.root"));

  protected static TestStack stack;

  @RegisterExtension
  static final BeforeAllCallback ONE_STACK =
      context ->
          stack =
              context
                  .getRoot()
                  .getStore(ExtensionContext.Namespace.GLOBAL)
                  .getOrComputeIfAbsent(
                      TestStack.class, unused -> TestStack.open(), TestStack.class);

  protected static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }

  /** A path in the folder of reference data. Skips the test if that folder was not given. */
  protected static Path reference(String path) {
    String folder = System.getProperty("codend.reference", "");
    assumeFalse(folder.isBlank(), "needs -Dcodend.reference");
    return Path.of(folder, path);
  }
}
