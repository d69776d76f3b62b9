#include "widgets/learn/slides/slide_image.h"

#include "core/platform/files/files.h"
#include "widgets/tools/journey/sequence_chart.h"

#include <QBuffer>

namespace ems::ui {

namespace {

constexpr std::size_t kMaxStepsInImage = 80;

constexpr ProblemKind kJourneyTooLong{
    "journey-too-long", Severity::Error, "",
    sayN("Problem", "The journey has %n step(s), and one picture holds at most %1. Try a shorter message.")};
constexpr ProblemKind kPictureNotMade{"picture-not-made", Severity::Error, "",
                                      say("Problem", "There is not enough memory for the picture.")};

}  // namespace

QImage renderSlideImage(QWidget& view) {
    QImage picture(view.size() * kSlideScale, QImage::Format_RGB32);
    picture.setDevicePixelRatio(kSlideScale);
    picture.fill(view.window()->palette().window().color());
    view.render(&picture);
    return picture;
}

Result<QImage> renderSlideImage(std::vector<journey::JourneyStep> steps) {
    if (steps.size() > kMaxStepsInImage)
        return fail(kJourneyTooLong(steps.size(), kMaxStepsInImage));
    SequenceChart chart;
    chart.setAttribute(Qt::WA_DontShowOnScreen);
    chart.setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    chart.setSteps(std::move(steps));
    chart.clearSelection();
    chart.show();
    chart.resize(50 * chart.fontMetrics().height(),
                 chart.height() - chart.viewport()->height() + chart.count() * chart.sizeHintForRow(0));
    return renderSlideImage(chart);
}

Result<void> saveSlideImage(const QImage& picture, const QString& path) {
    QBuffer png;
    if (!picture.save(&png, "PNG"))
        return fail(inFile(kPictureNotMade(), path));
    return writeFile(path, asBytes(png.data()));
}

}  // namespace ems::ui
