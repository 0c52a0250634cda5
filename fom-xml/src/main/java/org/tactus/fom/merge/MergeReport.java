package org.tactus.fom.merge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectModel;

/**
 * The outcome of a merge, with everything that was found on the way.
 *
 * @param model null if there are conflicts
 */
public record MergeReport(
    @Nullable ObjectModel model, List<String> tolerated, List<String> conflicts) {}
