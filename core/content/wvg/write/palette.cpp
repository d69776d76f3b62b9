#include "core/base/bytes/overloaded.h"
#include "core/content/wvg/round/mend.h"
#include "core/content/wvg/write/items.h"

namespace ems::wvg {

namespace {

using Tally = std::map<Colour, std::size_t>;

/// How often each colour is used, by the default that could stand for it.
struct ColourUses {
    Tally lines;
    Tally plainLines;  ///< Of shapes that need no attributes if the colour is the default.
    Tally fills;
    Tally others;
    std::size_t fancyLinedShapes = 0;  ///< Those with a line that need attributes in any case.
    std::set<Colour> shapeLines;
    AttributeMask mask;  ///< But for the line colour.

    void add(const Style& style) {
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
            ++fancyLinedShapes;
    }

    void add(const std::optional<Colour>& colour) {
        if (colour)
            ++others[*colour];
    }

    void add(const ColourChange& change) {
        for (const Colour line : {change.beginLine, change.endLine})
            ++lines[line];
        for (const Colour fill : {change.beginFill, change.endFill})
            ++fills[fill];
    }
};

ColourUses colourUsesOf(const Drawing& drawing, const Items& items) {
    ColourUses uses;
    if (drawing.background != kWhite)
        uses.add(drawing.background);
    for (const Item& item : items)
        std::visit(Overloaded{[&](const Shape* shape) { uses.add(shape->style); },
                              [&](const Page* page) { uses.add(page->background); },
                              [&](const Reuse& reuse) {
                                  uses.add(reuse.style.line);
                                  uses.add(reuse.style.fill);
                              },
                              [&](const StandardAnimation* animation) {
                                  if (animation->colours)
                                      uses.add(*animation->colours);
                              },
                              [](const auto&) {}},
                   item.content);
    return uses;
}

/// Black, which costs nothing, and the few most used of each tally.
std::set<Colour> likelyDefaults(const std::optional<Colour>& forced,
                                std::initializer_list<const Tally*> tallies) {
    if (forced)
        return {*forced};
    std::set<Colour> colours{kBlack};
    for (const Tally* tally : tallies) {
        std::vector<std::pair<std::size_t, Colour>> ranked;
        for (const auto& [colour, count] : *tally)
            ranked.emplace_back(count, colour);
        std::ranges::sort(ranked, std::greater{});
        for (const auto& each : std::span(ranked).first(std::min<std::size_t>(ranked.size(), 2)))
            colours.insert(each.second);
    }
    return colours;
}

/// What is left to write, given the default colours.
struct ColourDemand {
    AttributeMask mask;
    std::set<Colour> colours;
    std::size_t written = 0;
    std::size_t attributeBits = 0;  ///< Those that depend on the defaults.

    void add(const Tally& tally, const std::optional<Colour>& usual) {
        for (const auto& [colour, count] : tally) {
            if (colour != usual) {
                colours.insert(colour);
                written += count;
            }
        }
        if (usual.value_or(kBlack) != kBlack) {
            colours.insert(*usual);
            ++written;
        }
    }
};

ColourDemand demandOf(const ColourUses& uses, Colour line, Colour fill, std::size_t shapes) {
    ColourDemand demand{uses.mask};
    demand.add(uses.lines, line);
    demand.add(uses.fills, fill);
    demand.add(uses.others, std::nullopt);
    AttributeMask& mask = demand.mask;
    mask.line = uses.shapeLines.size() > uses.shapeLines.count(line);
    const std::size_t setBits = (mask.type ? 2 : 0) + (mask.width ? 2 : 0) + (mask.fill ? 1 : 0) + 1;
    demand.attributeBits = (mask.any() ? shapes : 0) + (mask.line ? uses.fancyLinedShapes : 0);
    for (const auto& [colour, count] : uses.plainLines)
        demand.attributeBits += colour == line ? 0 : count * setBits;
    return demand;
}

bool schemeHolds(Scheme scheme, const std::set<Colour>& colours) {
    const unsigned sizeBits = rowOf(scheme).paletteSizeBits;
    if (sizeBits > 0 && (colours.empty() || colours.size() > 1U << sizeBits))
        return false;
    return std::ranges::all_of(
        colours, [&](Colour colour) { return colourOf(scheme, nearestCode(scheme, colour)) == colour; });
}

/// Makes `coding` the cheapest scheme for `demand`, if that beats `fewest` bits.
void offerSchemes(const ColourDemand& demand, Colour line, Colour fill, std::size_t& fewest, Coding& coding) {
    for (std::size_t index = 0; index < kSchemes.size(); ++index) {
        const SchemeRow& row = kSchemes[index];
        ColourCoding colours{static_cast<Scheme>(index), {}, line, fill};
        if (row.paletteSizeBits > 0)
            colours.palette.assign(demand.colours.begin(), demand.colours.end());
        const std::size_t bits = row.codeBits + row.paletteSizeBits +
                                 colours.palette.size() * row.colourBits + demand.written * colours.bits() +
                                 demand.attributeBits;
        if (bits < fewest && schemeHolds(colours.scheme, demand.colours)) {
            fewest = bits;
            coding.colours = std::move(colours);
            coding.attributes = demand.mask;
        }
    }
}

}  // namespace

void chooseColours(const Drawing& drawing, const Uncovered& uncovered, const Items& items, Coding& coding) {
    const ColourUses uses = colourUsesOf(drawing, items);
    const auto shapes = static_cast<std::size_t>(std::ranges::count_if(items, &Item::shape));
    std::set<Colour> lines = likelyDefaults(uncovered.line, {&uses.lines, &uses.plainLines});
    if (!uncovered.line && uses.shapeLines.size() == 1)
        lines.insert(*uses.shapeLines.begin());
    const std::set<Colour> fills = likelyDefaults(uncovered.fill, {&uses.fills});
    std::size_t fewest = SIZE_MAX;
    for (const Colour line : lines)
        for (const Colour fill : fills)
            offerSchemes(demandOf(uses, line, fill, shapes), line, fill, fewest, coding);
}

}  // namespace ems::wvg
