#pragma once

#include "core/media/vector/svg/fit.h"

#include <set>

/// The parts of the drawing editor and the glyph pad.
namespace ems::ui::sketch {

/// How closely the stream follows the drawing.
struct Detail {
    int level = svg::kDefaultDetail;
    /// In place of a level, where even the least is too long: the smallest elements are left out to fit.
    std::optional<std::size_t> mostOctets;
    /// In place of either: round onto the grid of the stream that was opened, so that only the edits move.
    bool keepsGrid = false;
    bool operator==(const Detail&) const = default;
};

using Ids = std::set<wvg::ElementId>;
using Elements = std::vector<wvg::Element>;

/// One state of the editor. The drawing is never rounded, and each of its pages' own elements has an id.
struct Sheet {
    wvg::Drawing drawing;
    Detail detail;
    std::size_t page = 0;
    Ids selection;  ///< Of the page's own elements.

    Elements& elements() { return drawing.pages[page].elements; }
    const Elements& elements() const { return drawing.pages[page].elements; }
    double longerEdge() const { return std::max(drawing.width, drawing.height); }

    bool isSelected(const wvg::Element& element) const { return selection.contains(element.id); }
    /// In paint order.
    std::vector<wvg::Element*> selected();
    std::vector<const wvg::Element*> selected() const;

    /// Puts `element` on top of the page, under a new id.
    wvg::ElementId add(wvg::Element element);

    /// Gives ids where they are missing, and drops from the selection what is gone.
    void tidy();

    bool hasContentOf(const Sheet& other) const { return detail == other.detail && drawing == other.drawing; }
};

/// Hidden groups and extended elements paint nothing, so they are left alone.
bool isSelectable(const wvg::Element& element);

/// The geometry of `element`, const or not, if it is a shape of that kind.
template <typename Kind, typename AnyElement>
auto* geometryIf(AnyElement& element) {
    auto* shape = std::get_if<wvg::Shape>(&element.content);
    return shape ? std::get_if<Kind>(&shape->geometry) : nullptr;
}

/// Likewise for the selection, if it is one element.
template <typename Kind, typename AnySheet>
auto* onlySelected(AnySheet& sheet) {
    const auto selected = sheet.selected();
    return selected.size() == 1 ? geometryIf<Kind>(*selected.front()) : nullptr;
}

}  // namespace ems::ui::sketch
