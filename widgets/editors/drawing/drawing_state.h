#pragma once

#include "core/media/vector/svg/fit.h"

#include <set>

/// The parts of the drawing editor and the glyph pad.
namespace ems::ui::drawing_editor {

/// How closely the encoded stream approximates the drawing.
struct DetailSettings {
    int level = svg::kDefaultDetail;
    /// Overrides `level` when even the lowest level is too long: the smallest elements are omitted to fit.
    std::optional<std::size_t> maxOctets;
    /// Rounds onto the grid of the stream that was opened, in place of using `level`, so that only edits
    /// move.
    bool keepsGrid = false;
    bool operator==(const DetailSettings&) const = default;
};

using ElementIdSet = std::set<wvg::ElementId>;
using DrawingElements = std::vector<wvg::WvgElement>;

/// One state of the editor. The drawing is never rounded, and every element has an id.
struct DrawingState {
    wvg::WvgDrawing drawing;
    DetailSettings detail;
    std::size_t page = 0;
    ElementIdSet selection;  ///< Among elements().
    /// The groups of the current page that the user has entered, the innermost last. None has a transform.
    /// For an array it is the hidden group that the array repeats.
    std::vector<wvg::ElementId> openGroups;
    Problems importNotes;  ///< What was lost from the files that were added.

    /// What is being edited: the members of the open group, or else the top-level elements of the page.
    DrawingElements& elements();
    const DrawingElements& elements() const;
    /// Null if no group is open.
    const wvg::Group* openGroup() const {
        return openGroups.empty() ? nullptr : groupOnPage(openGroups.back());
    }
    const wvg::Group* groupOnPage(wvg::ElementId id) const;

    QRectF pictureBounds() const { return {0, 0, drawing.width, drawing.height}; }
    double longerEdge() const { return std::max(drawing.width, drawing.height); }

    bool isSelected(const wvg::WvgElement& element) const { return selection.contains(element.id); }
    /// In paint order.
    std::vector<wvg::WvgElement*> selected();
    std::vector<const wvg::WvgElement*> selected() const;

    /// Puts `element` on top of elements(), under a new id.
    wvg::ElementId add(wvg::WvgElement element);
    /// Puts `element` on the page, before the top-level element that is or holds `id`.
    void insertBefore(wvg::ElementId id, wvg::WvgElement element);

    /// Assigns missing ids, and forgets selected elements and open groups that no longer exist.
    void normalize();

    bool hasSameContent(const DrawingState& other) const {
        return detail == other.detail && drawing == other.drawing;
    }
};

/// Hidden groups and extended elements paint nothing, so they are left alone.
bool isSelectable(const wvg::WvgElement& element);

/// Whether `element`, or a member of it at any depth, has one of `ids`.
bool containsAnyOf(const wvg::WvgElement& element, const ElementIdSet& ids);

/// The geometry of `element`, const or not, if it is a shape of that kind.
template <typename Kind, typename AnyElement>
auto* geometryIf(AnyElement& element) {
    auto* shape = std::get_if<wvg::Shape>(&element.content);
    return shape ? std::get_if<Kind>(&shape->geometry) : nullptr;
}

/// Likewise for the selection, if it is one element.
template <typename Kind, typename AnyState>
auto* onlySelected(AnyState& state) {
    const auto selected = state.selected();
    return selected.size() == 1 ? geometryIf<Kind>(*selected.front()) : nullptr;
}

}  // namespace ems::ui::drawing_editor
