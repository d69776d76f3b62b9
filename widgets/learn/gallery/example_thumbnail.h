#pragma once

#include "widgets/learn/gallery/examples.h"

#include <QImage>

namespace ems::ui {

constexpr QSize kExampleThumbnailSize(200, 150);

struct ExampleThumbnail {
    QImage image;
    std::size_t segments = 0;
};

/// Renders the top of the handset's screen showing the example's decoded PDUs. Thread-safe.
ExampleThumbnail renderThumbnail(const Example& example, double pixelRatio);

}  // namespace ems::ui
