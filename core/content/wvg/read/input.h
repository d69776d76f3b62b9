#pragma once

#include "core/base/fields/field_reader.h"
#include "core/content/wvg/coding.h"

#include <set>

namespace ems::wvg {

/// Reads the bits of a stream, and holds the header parameters read so far.
class WvgInput {
public:
    explicit WvgInput(FieldReader& reader) : fields(reader) {}

    /// The next bits, without reading them; zeros past the end.
    unsigned peek(unsigned width) const;

    /// A field of no bits is 0, and is not recorded.
    unsigned number(const FieldSpec& spec, unsigned width) {
        return width == 0 ? 0 : fields.read(spec, width);
    }
    int signedNumber(const FieldSpec& spec, unsigned width);
    bool flag(const FieldSpec& spec) { return fields.readFlag(spec); }

    /// Sets the meaning of the last field, unless no bits were read since `start`.
    template <typename Meaning>
    void setMeaning(std::size_t start, const Meaning& meaning) {
        if (fields.position() > start)
            fields.annotate([&](Field& field) { field.meaning = meaning(); });
    }

    /// `0 | (1 <value>)`, as one field that holds both.
    template <typename Read>
    auto optional(const FieldSpec& spec, const Read& read) -> std::optional<decltype(read())> {
        std::optional<decltype(read())> value;
        {
            const FieldReader::Group group(fields, spec);
            if (readPresenceFlag())
                value = read();
        }
        summarizeOptional();
        return value;
    }

    Color color(const FieldSpec& spec);
    std::optional<Color> optionalColor(const FieldSpec& spec);
    std::u16string string(bool ucs2);
    double angle();

    /// An <X> or a <Y> in `within`.
    std::int64_t coordinate(const FieldSpec& spec, std::size_t direction, const GridScope& within);
    Point point(const FieldSpec& spec, const GridScope& within);

    /// Where a point lies, and how long a length is. On a flat grid these are in its steps. A compact grid
    /// may be uneven and its cells oblong (G.1.3.1), so there they are shares of the drawing.
    Phrase pointMeaning(Point at) const;
    Phrase lengthMeaning(double length, std::size_t direction) const;

    /// Reports a recoverable error at the last field or at `bits`. Too many errors stop the reading.
    void reportError(Problem problem, std::optional<BitRange> bits = {});

    /// Reports only the first problem of its kind in a drawing.
    void reportOnce(Problem problem, BitRange bits);

    /// Reports an error that makes the rest unreadable, and stops the reading.
    void reportFatal(Problem problem, std::optional<BitRange> bits = {});

    FieldReader& fields;
    CodingParameters coding;
    GridScope global;
    GridScope scope;

private:
    std::string percentOf(double length, std::size_t direction) const;
    bool readPresenceFlag();
    void summarizeOptional();

    int m_errorCount = 0;
    std::set<std::string_view> m_reported;
};

// Meanings that several fields share.
Phrase bitsMeaning(unsigned bits);
Phrase degreesMeaning(double degrees);
std::string decimal(double value);

template <unsigned Minimum>
Phrase bitsFrom(unsigned value) {
    return bitsMeaning(value + Minimum);
}

template <unsigned Minimum>
Phrase countFrom(unsigned value) {
    return verbatim(std::to_string(value + Minimum));
}

/// Fields that several productions have.
namespace field {
inline constexpr std::array kLineTypeNames{say("Field", "Solid"), say("Field", "Dashed"),
                                           say("Field", "Dotted"), say("Field", "Reserved; drawn solid")};
inline constexpr std::array kLineWidthNames{say("Field", "No line"), say("Field", "Fine"),
                                            say("Field", "Medium"), say("Field", "Thick")};
inline constexpr FieldSpec kLineType{"line-type", say("Field", "Line type"), "G.3", 2,
                                     nameFromList<kLineTypeNames>};
inline constexpr FieldSpec kLineWidth{"line-width", say("Field", "Line width"), "G.3", 2,
                                      nameFromList<kLineWidthNames>};
inline constexpr FieldSpec kLineColor{"line-colour", say("Field", "Line colour"), "G.3"};
inline constexpr FieldSpec kFilled{"filled", say("Field", "Filled"), "G.3", 1, yesOrNo};
inline constexpr FieldSpec kFillColor{"fill-colour", say("Field", "Fill colour"), "G.3"};
inline constexpr FieldSpec kResolution{
    "resolution", say("Field", "Resolution"), "G.1.3.1", 3,
    [](unsigned code) { return say("Field", "1/%1 of the shorter edge")(kResolutions[code]); }};
inline constexpr std::array kCodeModeNames{say("Field", "GSM 7-bit"), say("Field", "UCS-2")};
inline constexpr FieldSpec kCodeMode{"text-code-mode", say("Field", "Text code mode"), "", 1,
                                     nameFromList<kCodeModeNames>};
}  // namespace field

LineType readLineType(WvgInput& in);
LineWidth readLineWidth(WvgInput& in);

constexpr ProblemKind kReservedValue{"wvg-reserved", Severity::Error, "G.6",
                                     say("Problem", "“%1” has the value %2, which is not defined.")};

}  // namespace ems::wvg
