#include "core/media/vector/svg/artwork.h"

#include "core/media/vector/svg/tiny_svg.h"

#include <QSvgRenderer>

namespace ems::svg {

namespace {

constexpr double kMaxAspectRatio = 1000;

constexpr ProblemKind kUnreadable{"svg-unreadable", Severity::Error, "",
                                  say("Svg", "Qt Svg cannot read the picture.")};
constexpr ProblemKind kBadSize{
    "svg-size", Severity::Error, "",
    say("Svg", "The picture has no area, or one edge is over %1 times as long as the other.")};
constexpr ProblemKind kNothingShown{"svg-empty", Severity::Warning, "",
                                    say("Svg", "Nothing shows in the picture, so the drawing is blank.")};

}  // namespace

Result<SvgArtwork> readSvg(const QByteArray& file, const QColor& currentColor) {
    SvgArtwork artwork;
    const Result<XmlNode> root = readXml(file, artwork.notes);
    if (!root)
        return fail(root.error());
    const Result<TinySvg> tiny = toTinySvg(*root, currentColor, artwork.notes);
    if (!tiny)
        return fail(tiny.error());

    QSvgRenderer renderer;
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    // It would paint filters, masks and markers into images, which have no outlines.
    renderer.setOptions(QtSvg::Tiny12FeaturesOnly);
#endif
    if (!renderer.load(tiny->xml))
        return fail(kUnreadable().at(root->place()));
    // Without a size of its own, the picture is as large as what it shows.
    const QSizeF units = tiny->units.value_or(renderer.viewBoxF().size());
    artwork.sourceSteps = std::max(units.width(), units.height());
    if (!(std::min(units.width(), units.height()) * kMaxAspectRatio > artwork.sourceSteps))
        return fail(kBadSize(static_cast<int>(kMaxAspectRatio)).at(root->place()));
    artwork.size = units * (kArtworkSide / artwork.sourceSteps);

    auto shapes = record(renderer, artwork.size, tiny->texts, artwork.notes);
    if (!shapes)
        return fail(shapes.error());
    artwork.shapes = std::move(*shapes);
    makeOpaque(artwork);
    if (artwork.shapes.empty())
        artwork.notes.push_back(kNothingShown());
    return artwork;
}

}  // namespace ems::svg
