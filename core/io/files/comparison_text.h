#pragma once

#include "core/analysis/compare/comparison.h"

#include <QString>

namespace ems {

/// What one side of a comparison has for a field: its value, bits and meaning, or a dash. Of long texts that
/// differ it gives only the part where they do.
QString comparedValue(const ComparedField& compared, std::size_t side);

}  // namespace ems
