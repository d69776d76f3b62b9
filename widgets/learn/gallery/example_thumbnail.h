#pragma once

#include "widgets/learn/gallery/examples.h"

#include <QImage>

namespace ems::ui {

constexpr QSize kExampleThumbnailSize(200, 150);

struct ExampleThumbnail {
    QImage image;
    std::size_t segments = 0;
};

/// The top of the handset's screen as the example's PDUs fill it. Safe in any thread.
ExampleThumbnail renderThumbnail(const Example& example, double pixelRatio);

}  // namespace ems::ui
