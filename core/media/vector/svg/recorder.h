#pragma once

#include "core/media/vector/svg/artwork.h"

class QSvgRenderer;

namespace ems::svg {

/// What `renderer` paints into a picture of `size`. The marks' colours still have their opacity.
/// `texts` are those of TinySvg.
Result<std::vector<Mark>> record(QSvgRenderer& renderer, QSizeF size, const QStringList& texts,
                                 Problems& notes);

}  // namespace ems::svg
