#pragma once

#include "core/analysis/journey/journey.h"
#include "widgets/common/color_key.h"

#include <QImage>

#include <variant>

class QWidget;

/// Renders views for slides. They are painted again, at a higher resolution or as shapes, and not scaled up.
namespace ems::ui {

/// Image pixels per widget pixel, in each direction. A very large view gets fewer.
constexpr int kSlideScale = 3;
/// In widget pixels.
constexpr int kMaxSlideHeight = 16'000;

enum class SlideFormat : std::uint8_t { Png, Svg };

/// SVG for a name that ends in ".svg", and else PNG.
SlideFormat slideFormatOf(const QString& path);

/// An image, or the text of an SVG file.
using SlideImage = std::variant<QImage, QByteArray>;

struct SlideSource {
    QWidget* view = nullptr;
    /// The size to give the view while it is painted; by default its own. A scroll area then grows until
    /// nothing is left to scroll to.
    QSize size;
    std::vector<ColorKeyEntry> key;
};

/// The view is as it was afterwards.
Result<SlideImage> renderSlide(const SlideSource& source, SlideFormat format);

/// Renders the sequence chart with all its steps.
Result<SlideImage> renderSlide(std::vector<journey::JourneyStep> steps, SlideFormat format);

/// Thread-safe.
Result<void> saveSlide(const SlideImage& slide, const QString& path);

}  // namespace ems::ui
