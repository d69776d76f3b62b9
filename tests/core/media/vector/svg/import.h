#pragma once

#include "core/media/vector/svg/fit.h"

namespace ems::svg {

inline Result<FittedDrawing> importSvg(const QByteArray& file, int detail = kDefaultDetail) {
    const Result<SvgArtwork> artwork = readSvg(file);
    return artwork ? fitAtDetail(*artwork, detail) : fail(artwork.error());
}

}  // namespace ems::svg
