#pragma once

#include "core/sms/tpdu/pdu_reader.h"

#include <array>

/// Compares two messages field by field.
namespace ems {

enum class DiffStatus : std::uint8_t { Same, Differs, OnlyFirst, OnlySecond };

struct ComparedField {
    std::array<const Field*, 2> fields{};  ///< Null on the side that lacks it.
    /// The raw bits of a field that has neither a value nor children.
    std::array<std::string, 2> bits;
    DiffStatus status = DiffStatus::Same;
    std::vector<ComparedField> children;  ///< Includes the expanded fields.

    /// Whether it counts as one difference, however many of its children differ. That holds for text, and for
    /// an
    /// object whose fields have shifted.
    bool differsAsOne() const;
};

struct ComparedPdu {
    std::array<std::optional<std::size_t>, 2> indices;
    DiffStatus status = DiffStatus::Same;
    std::vector<ComparedField> fields;
};

/// A PDU decoded with its field tree, and its part number.
struct NumberedPdu {
    std::size_t number = 1;
    const DecodedPdu* pdu = nullptr;
};

/// Points into the PDUs that were compared.
struct Comparison {
    std::vector<ComparedPdu> pdus;
    std::size_t differences = 0;  ///< Innermost fields that differ, and fields and PDUs that one side lacks.
};

/// Pairs PDUs by number and fields by name. Fields keep their order, and a field that only one side has does
/// not shift the pairing of the rest.
Comparison compare(std::span<const NumberedPdu> first, std::span<const NumberedPdu> second);

}  // namespace ems
