#pragma once

#include "core/analysis/journey/journey.h"

#include <QImage>

class QWidget;

/// Renders views as images for slides. They are repainted at a higher resolution, not scaled up.
namespace ems::ui {

/// Image pixels per widget pixel, in each direction.
constexpr int kSlideScale = 3;

QImage renderSlideImage(QWidget& view);

/// Renders the sequence chart with all its steps, including those that would need scrolling.
Result<QImage> renderSlideImage(std::vector<journey::JourneyStep> steps);

/// Saves as PNG. Thread-safe.
Result<void> saveSlideImage(const QImage& picture, const QString& path);

}  // namespace ems::ui
