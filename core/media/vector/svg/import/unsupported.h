#pragma once

#include "core/media/vector/svg/import/svg_index.h"

// Warnings about what librsvg leaves out of a file.
namespace ems::svg {

/// For animations, unknown elements, and references to other files or to nothing.
void noteUnsupported(const XmlNode& node, const SvgIndex& index, Problems& notes);

/// For the values and the path data that librsvg's log says it could not read.
void noteLoggedFaults(const QString& log, Problems& notes);

}  // namespace ems::svg
