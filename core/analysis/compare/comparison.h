#pragma once

#include "core/sms/tpdu/pdu_reader.h"

#include <array>

/// Two messages, field by field.
namespace ems {

enum class Likeness : std::uint8_t { Same, Differs, OnlyFirst, OnlySecond };

struct ComparedField {
    std::array<const Field*, 2> fields{};  ///< Null on the side that lacks it.
    /// For a field without value or children: its bits, which are then all there is to tell.
    std::array<std::string, 2> bits;
    Likeness likeness = Likeness::Same;
    std::vector<ComparedField> children;  ///< Also what was expanded.
};

struct ComparedPdu {
    std::array<std::optional<std::size_t>, 2> indices;
    Likeness likeness = Likeness::Same;
    std::vector<ComparedField> fields;
};

/// An explained PDU, and the number of the part that it is or stands for.
struct NumberedPdu {
    std::size_t number = 1;
    const DecodedPdu* pdu = nullptr;
};

/// Points into the PDUs that were compared.
struct Comparison {
    std::vector<ComparedPdu> pdus;
    std::size_t differences = 0;  ///< Innermost fields that differ, and fields and PDUs that one side lacks.
};

/// Pairs PDUs by their numbers, and fields by their names. Fields keep their order; what one side
/// adds does not shift the rest.
Comparison compare(std::span<const NumberedPdu> first, std::span<const NumberedPdu> second);

}  // namespace ems
