#pragma once

#include "core/analysis/journey/journey.h"

#include <QImage>

class QWidget;

/// Views as pictures for slides: painted anew at a higher resolution, not enlarged.
namespace ems::ui {

/// Pixels of the picture for each of the view, along an edge.
constexpr int kSlideScale = 3;

QImage slidePictureOf(QWidget& view);

/// The chart with all its steps, also those that a window would have to scroll to.
Result<QImage> slidePictureOf(std::vector<journey::Step> steps);

/// As PNG. Any thread may call it.
Result<void> saveSlidePicture(const QImage& picture, const QString& path);

}  // namespace ems::ui
