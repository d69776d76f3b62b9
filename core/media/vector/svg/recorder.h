#pragma once

#include "core/media/vector/svg/artwork.h"

class QSvgRenderer;

namespace ems::svg {

/// Records what `renderer` paints into a picture of `size`. The shapes' colours still have their opacity.
/// `texts` is TinySvg::texts.
Result<std::vector<SvgShape>> record(QSvgRenderer& renderer, QSizeF size, const QStringList& texts,
                                     Problems& notes);

}  // namespace ems::svg
