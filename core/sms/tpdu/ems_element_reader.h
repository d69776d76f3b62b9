#pragma once

#include "core/base/fields/field_reader.h"
#include "core/sms/tpdu/elements.h"

/// The data of the elements of basic EMS. Each reader is given a window of a length that its kind allows.
namespace ems {

std::optional<Element> readTextFormat(FieldReader& in, Iei iei);
std::optional<Element> readPredefined(FieldReader& in, Iei iei);
std::optional<Element> readUserSound(FieldReader& in, Iei iei);
std::optional<Element> readAnimation(FieldReader& in, Iei iei);
std::optional<Element> readPicture(FieldReader& in, Iei iei);
std::optional<Element> readDrawing(FieldReader& in, Iei iei);
std::optional<Element> readUserPrompt(FieldReader& in, Iei iei);
std::optional<Element> readDistribution(FieldReader& in, Iei iei);

/// A short description of an element's value; empty if its name is enough.
Phrase summarise(const Element& element);

}  // namespace ems
