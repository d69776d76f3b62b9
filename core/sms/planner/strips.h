#pragma once

#include "core/sms/planner/search.h"

namespace ems {

/// The same parameters, but with one group for each column of the pictures that are sent as strips, so that a
/// strip can end wherever its segment does. Returns nothing if there is no such picture.
std::optional<SegmentParameters> withColumns(const FlattenedContent& flattened,
                                             const SegmentParameters& parameters);

/// Merges the columns that a picture has in each segment into one strip.
void joinColumns(const FlattenedContent& flattened, SearchResult& solution);

}  // namespace ems
