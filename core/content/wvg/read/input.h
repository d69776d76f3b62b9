#pragma once

#include "core/base/fields/field_reader.h"
#include "core/content/wvg/coding.h"

namespace ems::wvg {

/// The bits of a stream, with what its header has told so far.
class Input {
public:
    explicit Input(FieldReader& reader) : fields(reader) {}

    /// The next bits, without reading them; zeros past the end.
    unsigned peek(unsigned width) const;

    /// A field of no bits is 0, and is not recorded.
    unsigned number(const FieldSpec& spec, unsigned width) {
        return width == 0 ? 0 : fields.read(spec, width);
    }
    int signedNumber(const FieldSpec& spec, unsigned width);
    bool flag(const FieldSpec& spec) { return fields.readFlag(spec); }

    /// Sets the meaning of what was read last, unless that had no bits and so began at `start`.
    template <typename Meaning>
    void explain(std::size_t start, const Meaning& meaning) {
        if (fields.position() > start)
            fields.annotate([&](Field& field) { field.meaning = meaning(); });
    }

    /// `0 | (1 <value>)`, as one field that holds both.
    template <typename Read>
    auto optional(const FieldSpec& spec, const Read& read) -> std::optional<decltype(read())> {
        std::optional<decltype(read())> value;
        {
            const FieldReader::Group group(fields, spec);
            if (given())
                value = read();
        }
        sumUpOptional();
        return value;
    }

    Colour colour(const FieldSpec& spec);
    std::optional<Colour> optionalColour(const FieldSpec& spec);
    std::u16string string(bool ucs2);
    bool textCodeMode();
    double angle();

    /// An <X> or a <Y> in `within`.
    std::int64_t coordinate(const FieldSpec& spec, std::size_t direction, const Scope& within);
    Point point(const FieldSpec& spec, const Scope& within);

    /// Reports a fault after which reading can go on, at the last field or at `bits`. Too many end it.
    void fault(Problem problem, std::optional<BitRange> bits = {});

    /// Reports a fault that leaves the rest without meaning.
    void abandon(Problem problem, std::optional<BitRange> bits = {});

    FieldReader& fields;
    Coding coding;
    Scope global;
    Scope scope;

private:
    bool given();
    void sumUpOptional();

    int m_faults = 0;
};

// Meanings that several fields share.
Phrase flagMeaning(unsigned value);
Phrase bitsMeaning(unsigned bits);
Phrase colourMeaning(Colour colour);
Phrase pointMeaning(Point point);
Phrase degreesMeaning(double degrees);
Phrase resolutionMeaning(unsigned code);
Phrase lineTypeMeaning(unsigned code);
Phrase lineWidthMeaning(unsigned code);
std::string decimal(double value);

template <unsigned Least>
Phrase bitsFrom(unsigned value) {
    return bitsMeaning(value + Least);
}

template <unsigned Least>
Phrase countFrom(unsigned value) {
    return verbatim(std::to_string(value + Least));
}

template <const auto& Names>
Phrase oneOf(unsigned value) {
    return value < Names.size() ? Names[value]() : say("Field", "Reserved")();
}

/// Fields that both attribute sets and overrides have.
namespace field {
inline constexpr FieldSpec kLineType{"line-type", say("Field", "Line type"), "G.3", 2, lineTypeMeaning};
inline constexpr FieldSpec kLineWidth{"line-width", say("Field", "Line width"), "G.3", 2, lineWidthMeaning};
inline constexpr FieldSpec kLineColour{"line-colour", say("Field", "Line colour"), "G.3"};
inline constexpr FieldSpec kFilled{"filled", say("Field", "Filled"), "G.3", 1, flagMeaning};
inline constexpr FieldSpec kFillColour{"fill-colour", say("Field", "Fill colour"), "G.3"};
inline constexpr FieldSpec kResolution{"resolution", say("Field", "Resolution"), "G.1.3.1", 3,
                                       resolutionMeaning};
}  // namespace field

LineType readLineType(Input& in);
LineWidth readLineWidth(Input& in);

constexpr ProblemKind kReservedValue{"wvg-reserved", Severity::Error, "G.6",
                                     say("Problem", "“%1” has the value %2, which is not defined.")};

}  // namespace ems::wvg
