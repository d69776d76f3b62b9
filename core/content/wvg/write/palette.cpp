#include "core/base/bytes/overloaded.h"
#include "core/content/wvg/round/steps.h"
#include "core/content/wvg/write/stream_elements.h"

namespace ems::wvg {

namespace {

using ColorCounts = std::map<Color, std::size_t>;

/// How often each colour is used, grouped by the default colour that could replace it.
struct ColorUses {
    ColorCounts lines;
    ColorCounts plainLines;  ///< Of shapes that need no attributes if the colour is the default.
    ColorCounts fills;
    ColorCounts others;
    std::size_t styledLineShapes = 0;  ///< Those with a line that need attributes in any case.
    std::set<Color> shapeLines;
    AttributeMask mask;  ///< Excluding the line colour.

    void add(const ShapeStyle& style) {
        const bool lined = style.width != LineWidth::None;
        mask.type |= style.type != LineType::Solid;
        mask.width |= style.width != LineWidth::Fine;
        mask.fill |= style.filled;
        if (lined) {
            ++lines[style.line];
            shapeLines.insert(style.line);
        }
        if (style.filled)
            ++fills[style.fill];
        if (isPlain(style))
            ++plainLines[style.line];
        else if (lined)
            ++styledLineShapes;
    }

    void add(const std::optional<Color>& color) {
        if (color)
            ++others[*color];
    }

    void add(const ColorChange& change) {
        for (const Color line : {change.beginLine, change.endLine})
            ++lines[line];
        for (const Color fill : {change.beginFill, change.endFill})
            ++fills[fill];
    }
};

ColorUses colorUsesOf(const WvgDrawing& drawing, const StreamElements& items) {
    ColorUses uses;
    if (drawing.background != kWhite)
        uses.add(drawing.background);
    for (const StreamElement& item : items)
        std::visit(Overloaded{[&](const Shape* shape) { uses.add(shape->style); },
                              [&](const Page* page) { uses.add(page->background); },
                              [&](const Reuse& reuse) {
                                  uses.add(reuse.style.line);
                                  uses.add(reuse.style.fill);
                              },
                              [&](const StandardAnimation* animation) {
                                  if (animation->colors)
                                      uses.add(*animation->colors);
                              },
                              [](const auto&) {}},
                   item.content);
    return uses;
}

/// Black, which costs nothing, and the few most used of each histogram.
std::set<Color> likelyDefaults(const std::optional<Color>& forced,
                               std::initializer_list<const ColorCounts*> histograms) {
    if (forced)
        return {*forced};
    std::set<Color> colors{kBlack};
    for (const ColorCounts* counts : histograms) {
        std::vector<std::pair<std::size_t, Color>> ranked;
        for (const auto& [color, count] : *counts)
            ranked.emplace_back(count, color);
        std::ranges::sort(ranked, std::greater{});
        for (const auto& each : std::span(ranked).first(std::min<std::size_t>(ranked.size(), 2)))
            colors.insert(each.second);
    }
    return colors;
}

/// What is left to write, given the default colours.
struct ColorRequirements {
    AttributeMask mask;
    std::set<Color> colors;
    std::size_t written = 0;
    std::size_t attributeBits = 0;  ///< Those that depend on the defaults.

    void add(const ColorCounts& counts, const std::optional<Color>& byDefault) {
        for (const auto& [color, count] : counts) {
            if (color != byDefault) {
                colors.insert(color);
                written += count;
            }
        }
        if (byDefault.value_or(kBlack) != kBlack) {
            colors.insert(*byDefault);
            ++written;
        }
    }
};

ColorRequirements requirementsFor(const ColorUses& uses, Color line, Color fill, std::size_t shapes) {
    ColorRequirements requirements{uses.mask};
    requirements.add(uses.lines, line);
    requirements.add(uses.fills, fill);
    requirements.add(uses.others, std::nullopt);
    AttributeMask& mask = requirements.mask;
    mask.line = uses.shapeLines.size() > uses.shapeLines.count(line);
    const std::size_t setBits = (mask.type ? 2 : 0) + (mask.width ? 2 : 0) + (mask.fill ? 1 : 0) + 1;
    requirements.attributeBits = (mask.any() ? shapes : 0) + (mask.line ? uses.styledLineShapes : 0);
    for (const auto& [color, count] : uses.plainLines)
        requirements.attributeBits += color == line ? 0 : count * setBits;
    return requirements;
}

bool schemeSupports(ColorScheme scheme, const std::set<Color>& colors) {
    const unsigned sizeBits = schemeInfo(scheme).paletteSizeBits;
    if (sizeBits > 0 && (colors.empty() || colors.size() > 1U << sizeBits))
        return false;
    return std::ranges::all_of(
        colors, [&](Color color) { return colorOf(scheme, nearestCode(scheme, color)) == color; });
}

/// Sets the cheapest scheme for `requirements` in `coding`, if it needs fewer than `bestBits` bits.
void trySchemes(const ColorRequirements& requirements, Color line, Color fill, std::size_t& bestBits,
                CodingParameters& coding) {
    for (std::size_t index = 0; index < kSchemes.size(); ++index) {
        const ColorSchemeInfo& row = kSchemes[index];
        ColorCoding colors{static_cast<ColorScheme>(index), {}, line, fill};
        if (row.paletteSizeBits > 0)
            colors.palette.assign(requirements.colors.begin(), requirements.colors.end());
        const std::size_t bits = row.codeBits + row.paletteSizeBits + colors.palette.size() * row.colorBits +
                                 requirements.written * colors.bits() + requirements.attributeBits;
        if (bits < bestBits && schemeSupports(colors.scheme, requirements.colors)) {
            bestBits = bits;
            coding.colors = std::move(colors);
            coding.attributes = requirements.mask;
        }
    }
}

}  // namespace

void chooseColors(const WvgDrawing& drawing, const ExposedColors& exposed, const StreamElements& items,
                  CodingParameters& coding) {
    const ColorUses uses = colorUsesOf(drawing, items);
    const auto shapes = static_cast<std::size_t>(std::ranges::count_if(items, &StreamElement::shape));
    std::set<Color> lines = likelyDefaults(exposed.line, {&uses.lines, &uses.plainLines});
    if (!exposed.line && uses.shapeLines.size() == 1)
        lines.insert(*uses.shapeLines.begin());
    const std::set<Color> fills = likelyDefaults(exposed.fill, {&uses.fills});
    std::size_t bestBits = SIZE_MAX;
    for (const Color line : lines)
        for (const Color fill : fills)
            trySchemes(requirementsFor(uses, line, fill, shapes), line, fill, bestBits, coding);
}

}  // namespace ems::wvg
