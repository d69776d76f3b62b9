#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/svg/candidates.h"
#include "core/media/vector/svg/fit.h"
#include "core/media/vector/svg/import/xml_tree.h"

namespace ems::svg {

namespace {

constexpr ProblemKind kLineStyle{
    "svg-line-style", Severity::Note, "G.3",
    say("Svg",
        "Strokes became WVG's lines, which have round ends and are 1%, 2% or 4% of the picture wide.")};
constexpr ProblemKind kOutlined{
    "svg-stroke-outlined", Severity::Note, "G.3",
    say("Svg", "Strokes of a width that WVG's lines lack became filled outlines.")};
constexpr ProblemKind kDashes{"svg-dashes", Severity::Warning, "G.3",
                              say("Svg", "Dash patterns are replaced by WVG's own dashes or dots.")};

class ElementBuilder {
public:
    ElementBuilder(const SvgArtwork& artwork, const FitGrid& fitGrid)
        : m_fitGrid(fitGrid), m_pictureArea(artwork.size.width() * artwork.size.height()),
          m_candidate{
              {.width = fitGrid.picture.width(), .height = fitGrid.picture.height()}, 0, artwork.notes} {}

    void add(const SvgShape& svgShape) {
        if (elements().empty() && coversPicture(svgShape)) {
            m_candidate.drawing.background = drawing::toWvg(svgShape.color);
            return;
        }
        const std::size_t before = elements().size();
        const wvg::Color color = drawing::toWvg(svgShape.color);
        if (const auto width = svgShape.stroke ? matchingLineWidth(*svgShape.stroke) : std::nullopt) {
            addLines(*svgShape.stroke, {svgShape.stroke->type, *width, lineColorOf(svgShape, *width)});
        } else {
            addAreas(svgShape, color);
        }
        const bool plain = svgShape.regions.size() == 1 && svgShape.regions.front().holes.empty();
        m_lastOutside =
            plain && elements().size() == before + 1 ? &svgShape.regions.front().outside : nullptr;
    }

    FitCandidate finish() && {
        if (m_lost > 0)
            m_candidate.notes.push_back(problem::kDetailsLost(m_lost));
        return std::move(m_candidate);
    }

private:
    std::vector<wvg::WvgElement>& elements() { return m_candidate.drawing.pages.front().elements; }

    bool coversPicture(const SvgShape& svgShape) const {
        return areaOf(svgShape.regions) > 0.999 * m_pictureArea;
    }

    /// A hairline that has to be widened gets paler, so that many of them do not make a blot.
    wvg::Color lineColorOf(const SvgShape& svgShape, wvg::LineWidth width) const {
        constexpr double kFaintest = 0.15;
        const double drawn =
            drawing::relativeWidthOf(width) * std::min(m_fitGrid.picture.width(), m_fitGrid.picture.height());
        const double share = std::clamp(1.5 * svgShape.stroke->width / drawn, kFaintest, 1.0);
        const auto mixed = [share](int own, int ground) { return qRound(ground + (own - ground) * share); };
        const QColor& own = svgShape.color;
        const QColor& ground = svgShape.stroke->ground;
        return drawing::toWvg(QColor(mixed(own.red(), ground.red()), mixed(own.green(), ground.green()),
                                     mixed(own.blue(), ground.blue())));
    }

    /// A line needs far fewer bits than its outline, so a lower detail level accepts a larger error in width.
    std::optional<wvg::LineWidth> matchingLineWidth(const SvgStroke& stroke) const {
        const double shorter = std::min(m_fitGrid.picture.width(), m_fitGrid.picture.height());
        const auto misfit = [&](wvg::LineWidth width) {
            return std::abs(std::log(drawing::relativeWidthOf(width) * shorter / stroke.width));
        };
        using enum wvg::LineWidth;
        const wvg::LineWidth nearest = std::ranges::min({Fine, Medium, Thick}, {}, misfit);
        const double allowed = 0.1 * std::exp2((kDefaultDetail - m_fitGrid.detail) / 13.0);
        const bool tooThinToOutline = nearest == Fine && stroke.width < 2 * m_fitGrid.rules.tolerance;
        return misfit(nearest) <= allowed || tooThinToOutline ? std::optional(nearest) : std::nullopt;
    }

    void addLines(const SvgStroke& stroke, const wvg::ShapeStyle& style) {
        const double width = drawing::relativeWidthOf(style.width) *
                             std::min(m_fitGrid.picture.width(), m_fitGrid.picture.height());
        if (!stroke.round || std::abs(width / stroke.width - 1) > 0.02)
            noteOnce(m_candidate.notes, kLineStyle());
        if (style.type != wvg::LineType::Solid)
            noteOnce(m_candidate.notes, kDashes());
        if (outlinesLastShape(stroke)) {
            wvg::ShapeStyle& both = std::get<wvg::Shape>(elements().back().content).style;
            both = {style.type, style.width, style.line, true, both.fill};
            return;
        }
        for (const QPolygonF& line : stroke.lines)
            keep(fitOutline(line, m_fitGrid.rules), style);
    }

    /// False if the last shape was clipped by the picture's edge, or crosses itself.
    bool outlinesLastShape(const SvgStroke& stroke) const {
        return stroke.outlinesPrevious && m_lastOutside && stroke.lines.size() == 1 &&
               stroke.lines.front().isClosed() &&
               std::abs(perimeterOf(*m_lastOutside) - perimeterOf(stroke.lines.front())) <
                   m_fitGrid.rules.tolerance;
    }

    void addAreas(const SvgShape& svgShape, wvg::Color color) {
        if (svgShape.stroke)
            noteOnce(m_candidate.notes, kOutlined());
        for (const Region& region : svgShape.regions) {
            if (auto fitted = fitArea({&region, 1}, m_fitGrid.rules, m_lost))
                keep(std::move(*fitted), {.width = wvg::LineWidth::None, .filled = true, .fill = color});
            else
                m_candidate.errorCost += costOfDropping(region.outside, m_fitGrid.rules);
        }
    }

    void keep(FittedGeometry fitted, const wvg::ShapeStyle& style) {
        m_candidate.errorCost += fitted.errorCost;
        elements().push_back({wvg::Shape{std::move(fitted.geometry), style}});
    }

    const FitGrid& m_fitGrid;
    double m_pictureArea;
    FitCandidate m_candidate;
    int m_lost = 0;
    const QPolygonF* m_lastOutside =
        nullptr;  ///< The last shape's outline, if it became one element without holes.
};

}  // namespace

FitCandidate toElements(const SvgArtwork& artwork, const FitGrid& fitGrid) {
    ElementBuilder builder(artwork, fitGrid);
    for (const SvgShape& svgShape : artwork.shapesAt(fitGrid.detail))
        builder.add(svgShape);
    return std::move(builder).finish();
}

}  // namespace ems::svg
