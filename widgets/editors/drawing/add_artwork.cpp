#include "widgets/editors/drawing/add_artwork.h"

#include "core/media/vector/painting/geometry.h"
#include "core/platform/files/files.h"
#include "widgets/editors/drawing/element_transform.h"

namespace ems::ui::drawing_editor {

namespace {

/// The drawing is fitted again after each edit, so the artwork needs detail to spare for the slider.
constexpr int kMinArtworkDetail = 70;

constexpr ProblemKind kNoArtwork{"drawing-nothing-to-add", Severity::Error, "",
                                 say("DrawingEditor", "The file shows nothing that could be added.")};

/// Lines have three widths, which no transform scales (G.3).
wvg::LineWidth scaledLineWidth(wvg::LineWidth width, double factor) {
    using enum wvg::LineWidth;
    if (width == None)
        return width;
    const double wanted = drawing::relativeWidthOf(width) * factor;
    return std::ranges::min({Fine, Medium, Thick}, {}, [wanted](wvg::LineWidth each) {
        return std::abs(std::log(drawing::relativeWidthOf(each) / wanted));
    });
}

/// A shape that covers the whole file is imported as its background, and must become a shape again.
DrawingElements shapesOf(const wvg::WvgDrawing& artwork) {
    DrawingElements shapes = artwork.pages.front().elements;
    if (artwork.background != wvg::kWhite)
        shapes.insert(
            shapes.begin(),
            {wvg::Shape{
                wvg::Rectangle{{artwork.width / 2, artwork.height / 2}, artwork.width, artwork.height},
                {.width = wvg::LineWidth::None, .filled = true, .fill = artwork.background}}});
    return shapes;
}

}  // namespace

Result<svg::FittedDrawing> readArtwork(const QString& path, const DetailSettings& detail) {
    const Result<QByteArray> contents = readFile(path);
    const Result<svg::SvgArtwork> artwork = contents ? svg::readSvg(*contents) : fail(contents.error());
    // A drawing that keeps its grid is not fitted again.
    const int level = detail.keepsGrid ? detail.level : std::max(detail.level, kMinArtworkDetail);
    Result<svg::FittedDrawing> fitted = artwork ? svg::fitAtDetail(*artwork, level) : fail(artwork.error());
    if (!fitted || shapesOf(fitted->drawing).empty())
        return fail(inFile(fitted ? kNoArtwork() : fitted.error(), path));
    // Rounding is noted anew for the drawing as a whole.
    std::erase_if(fitted->notes, [&](const Problem& note) {
        return note.severity == Severity::Note &&
               std::ranges::count(artwork->notes, note.id, &Problem::id) == 0;
    });
    for (Problem& note : fitted->notes)
        note = inFile(std::move(note), path);
    return fitted;
}

void addArtwork(DrawingState& state, const svg::FittedDrawing& artwork) {
    const QRectF picture = state.pictureBounds();
    const QSizeF size(artwork.drawing.width, artwork.drawing.height);
    const double share = state.drawing.pages[state.page].elements.empty() ? 1 : 0.5;
    const double scale = share * std::min(picture.width() / size.width(), picture.height() / size.height());
    const double lineScale =
        scale * std::min(size.width(), size.height()) / std::min(picture.width(), picture.height());

    DrawingElements shapes = shapesOf(artwork.drawing);
    wvg::forEachIn(shapes, [lineScale](wvg::WvgElement& element) {
        if (auto* shape = std::get_if<wvg::Shape>(&element.content))
            shape->style.width = scaledLineWidth(shape->style.width, lineScale);
    });
    wvg::WvgElement whole =
        copyWithoutIds(shapes.size() == 1 ? shapes.front() : wvg::WvgElement{wvg::Group{shapes}});
    const QPointF corner = picture.center() - QPointF(size.width(), size.height()) * scale / 2;
    transformElement(whole, QTransform::fromTranslate(corner.x(), corner.y()).scale(scale, scale), {});
    state.selection = {state.add(std::move(whole))};
    append(state.importNotes, artwork.notes);
}

}  // namespace ems::ui::drawing_editor
