package org.codend.report.storage;

import java.util.Optional;
import org.codend.model.results.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * A stored result in memory.
 *
 * @param packedBytes the size of its body, with that of the result that it is a patch of
 * @param base that result, which later patches will need too, and which takes little more memory
 */
record StoredResult(long id, StudyResult result, int packedBytes, @Nullable StoredResult base) {
  static StoredResult of(long id, StudyResult result, byte[] body, @Nullable StoredResult base) {
    if (base == null) {
      return new StoredResult(id, result, body.length, null);
    }
    int baseBytes = base.base == null ? base.packedBytes : base.base.packedBytes;
    return new StoredResult(
        id,
        result,
        baseBytes + body.length,
        new StoredResult(base.id, base.result, baseBytes, null));
  }

  /** This result or its base, if either has that id. */
  Optional<StoredResult> find(long wanted) {
    return id == wanted
        ? Optional.of(this)
        : Optional.ofNullable(base).flatMap(one -> one.find(wanted));
  }
}
