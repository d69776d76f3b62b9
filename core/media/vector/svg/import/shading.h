#pragma once

#include "core/media/vector/svg/import/outline_reader.h"
#include "core/media/vector/svg/tracing/color_layers.h"

namespace ems::svg {

/// Turns painted shapes into opaque ones of flat colour that together look like `reference`, once for each of
/// `rules`, or only once if all are flat. Hidden shapes are dropped.
std::vector<std::vector<SvgShape>> shade(std::vector<PaintedShape> painted, const QImage& reference,
                                         QSizeF size, std::span<const tracing::TraceRules> rules);

}  // namespace ems::svg
