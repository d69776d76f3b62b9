#pragma once

#include "widgets/editors/drawing/sheet.h"

#include <QTransform>

/// Edits of a sheet's selection and pages.
namespace ems::ui::sketch {

void reshapeSelection(Sheet& sheet, const QTransform& change, QPointF near);

enum class Order : std::uint8_t { Front, Forward, Backward, Back };

void reorder(Sheet& sheet, Order order);

/// At the place of the topmost of them.
void groupSelection(Sheet& sheet);

/// A reuse comes apart too, into its copies.
bool comesApart(const wvg::Element& element);
void ungroupSelection(Sheet& sheet);

void removeSelection(Sheet& sheet);

/// Adds and selects the selection of `source`, at the same share of the picture and then moved by `shift`.
/// Its animations become of the kind that `sheet` has.
void addCopies(Sheet& sheet, Sheet source, QPointF shift);

/// These go to the page that they make or move. The other pages keep their backgrounds.
void addPage(Sheet& sheet);
void duplicatePage(Sheet& sheet);
void removePage(Sheet& sheet);
void movePage(Sheet& sheet, int by);
void setPageBackground(Sheet& sheet, wvg::Colour colour);

}  // namespace ems::ui::sketch
