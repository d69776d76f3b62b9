#pragma once

#include "core/analysis/overview/overview.h"
#include "core/base/fields/field.h"

#include <QColor>

/// How octets are coloured by what they are for, in the window and in the HTML report.
namespace ems {

/// At full strength, for bars and marks.
QColor colorOf(FieldRole role);

SourceText nameOf(FieldRole role);

/// All blocks of one object have the same colour, and the next object has another.
QColor colorOf(const SegmentBlock& block);

/// The leaf that holds the most bits of each octet.
std::vector<const Field*> ownersOfOctets(const FieldTree& tree, std::size_t octets);

}  // namespace ems
