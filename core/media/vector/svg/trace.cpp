#include "core/media/vector/svg/trace.h"

#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/svg/fit.h"
#include "core/media/vector/svg/xml_tree.h"

namespace ems::svg {

namespace {

/// From here on, text is traced in its own font.
constexpr int kDetailOfLettering = 75;

constexpr ProblemKind kLineStyle{
    "svg-line-style", Severity::Note, "G.3",
    say("Svg",
        "Strokes became WVG's lines, which have round ends and are 1%, 2% or 4% of the picture wide.")};
constexpr ProblemKind kOutlined{
    "svg-stroke-outlined", Severity::Note, "G.3",
    say("Svg", "Strokes of a width that WVG's lines lack became filled outlines.")};
constexpr ProblemKind kDashes{"svg-dashes", Severity::Warning, "G.3",
                              say("Svg", "Dash patterns are replaced by WVG's own dashes or dots.")};
constexpr ProblemKind kFont{
    "svg-font", Severity::Note, "G.2.5",
    say("Svg", "Text will show in the handset's own font. From a detail of %1 it is traced instead.")};

class Tracer {
public:
    Tracer(const Artwork& artwork, const Lattice& lattice)
        : m_lattice(lattice),
          m_draft{{.width = lattice.picture.width(), .height = lattice.picture.height()}, 0, artwork.notes} {}

    void add(const Mark& mark) {
        const std::size_t before = elements().size();
        const wvg::Colour colour = drawing::toWvg(mark.colour);
        if (mark.text && m_lattice.detail < kDetailOfLettering) {
            elements().push_back({wvg::Shape{*mark.text, {.line = colour}}});
            noteOnce(m_draft.notes, kFont(kDetailOfLettering));
        } else if (const auto width = mark.stroke ? widthLike(*mark.stroke) : std::nullopt) {
            addLines(*mark.stroke, {mark.stroke->type, *width, colour});
        } else {
            addAreas(mark, colour);
        }
        const bool plain = mark.regions.size() == 1 && mark.regions.front().holes.empty() && !mark.text;
        m_lastOutside = plain && elements().size() == before + 1 ? &mark.regions.front().outside : nullptr;
    }

    Draft finish() && {
        if (m_lost > 0)
            m_draft.notes.push_back(problem::kDetailsLost(m_lost));
        return std::move(m_draft);
    }

private:
    std::vector<wvg::Element>& elements() { return m_draft.drawing.pages.front().elements; }

    /// A line is far shorter than its outline, so the less detail, the further off its width may be.
    std::optional<wvg::LineWidth> widthLike(const Stroke& stroke) const {
        const double shorter = std::min(m_lattice.picture.width(), m_lattice.picture.height());
        const auto misfit = [&](wvg::LineWidth width) {
            return std::abs(std::log(drawing::shareOf(width) * shorter / stroke.width));
        };
        using enum wvg::LineWidth;
        const wvg::LineWidth nearest = std::ranges::min({Fine, Medium, Thick}, {}, misfit);
        const double allowed = 0.1 * std::exp2((kDefaultDetail - m_lattice.detail) / 13.0);
        const bool tooThinToOutline = nearest == Fine && stroke.width < 2 * m_lattice.rules.tolerance;
        return misfit(nearest) <= allowed || tooThinToOutline ? std::optional(nearest) : std::nullopt;
    }

    void addLines(const Stroke& stroke, const wvg::Style& style) {
        const double width =
            drawing::shareOf(style.width) * std::min(m_lattice.picture.width(), m_lattice.picture.height());
        if (!stroke.round || std::abs(width / stroke.width - 1) > 0.02)
            noteOnce(m_draft.notes, kLineStyle());
        if (style.type != wvg::LineType::Solid)
            noteOnce(m_draft.notes, kDashes());
        if (edgesLastShape(stroke)) {
            wvg::Style& both = std::get<wvg::Shape>(elements().back().content).style;
            both = {style.type, style.width, style.line, true, both.fill};
            return;
        }
        for (const QPolygonF& line : stroke.lines)
            keep(fitOutline(line, m_lattice.rules), style);
    }

    /// Not if that shape was cut by the picture's edge, or crosses itself.
    bool edgesLastShape(const Stroke& stroke) const {
        return stroke.edgesPrevious && m_lastOutside && stroke.lines.size() == 1 &&
               stroke.lines.front().isClosed() &&
               std::abs(perimeterOf(*m_lastOutside) - perimeterOf(stroke.lines.front())) <
                   m_lattice.rules.tolerance;
    }

    void addAreas(const Mark& mark, wvg::Colour colour) {
        if (mark.stroke)
            noteOnce(m_draft.notes, kOutlined());
        for (const Region& region : mark.regions) {
            if (auto fitted = fitArea({&region, 1}, m_lattice.rules, m_lost))
                keep(std::move(*fitted), {.width = wvg::LineWidth::None, .filled = true, .fill = colour});
            else
                m_draft.strayCost += costOfLosing(region.outside, m_lattice.rules);
        }
    }

    void keep(FittedGeometry fitted, const wvg::Style& style) {
        m_draft.strayCost += fitted.strayCost;
        elements().push_back({wvg::Shape{std::move(fitted.geometry), style}});
    }

    const Lattice& m_lattice;
    Draft m_draft;
    int m_lost = 0;
    const QPolygonF* m_lastOutside = nullptr;  ///< Of the last mark, if it became one shape without holes.
};

}  // namespace

Draft trace(const Artwork& artwork, const Lattice& lattice) {
    Tracer tracer(artwork, lattice);
    for (const Mark& mark : artwork.marks)
        tracer.add(mark);
    return std::move(tracer).finish();
}

}  // namespace ems::svg
