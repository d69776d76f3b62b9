#include "core/content/wvg/read/input.h"

#include "core/base/alphabet/gsm7.h"
#include "core/base/bytes/bit_stream.h"
#include "core/base/text/unicode.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace ems::wvg {

namespace {

constexpr int kMaxErrors = 20;

constexpr ProblemKind kTooManyErrors{"wvg-abandoned", Severity::Error, "",
                                     say("Problem", "After %1 faults the rest of the drawing is not read.")};
constexpr ProblemKind kOutsidePalette{
    "wvg-bad-colour", Severity::Error, "G.6",
    sayN("Problem", "The palette has %n colour(s), and no entry %1. Black is used.")};
constexpr ProblemKind kOutsideGrid{
    "wvg-bad-coordinate", Severity::Error, "G.6",
    say("Problem", "“%1” is %2, but the last line of the grid is %3. That line is used.")};

constexpr FieldSpec kGivenField{"given", say("Field", "Given"), "", 1, yesOrNo};
constexpr FieldSpec kLengthField{"string-length", say("Field", "Number of characters"), "", 8};
constexpr FieldSpec kCharactersField{.name = "characters", .title = say("Field", "Characters")};
constexpr FieldSpec kCharacterField{"character", say("Field", "Character")};
constexpr FieldSpec kEscapeField{"escape", say("Field", "Escape"), "", 7};
constexpr FieldSpec kAngleField{"angle", say("Field", "Angle")};
constexpr FieldSpec kXField{"x", say("Field", "X")};
constexpr FieldSpec kYField{"y", say("Field", "Y")};

char16_t readCharacter(WvgInput& in, bool ucs2) {
    static const Gsm7Alphabet alphabet;
    const bool escaped = !ucs2 && in.peek(7) == kEscape;
    if (escaped)
        in.fields.read(kEscapeField);
    const unsigned code = in.number(kCharacterField, ucs2 ? 16 : 7);
    auto character = static_cast<char16_t>(code);
    if (!ucs2)
        character = escaped ? alphabet.decodeEscaped(octet(code)) : alphabet.decode(octet(code));
    in.fields.annotate([&](Field& field) {
        field.meaning = verbatim(character <= u' ' ? codePointName(character) : toUtf8({&character, 1}));
    });
    return character;
}

}  // namespace

unsigned WvgInput::peek(unsigned width) const {
    const auto there = static_cast<unsigned>(std::min<std::size_t>(width, fields.bitsLeft()));
    return there == 0 ? 0 : bitsAt(fields.rest(), fields.position() % 8, there) << (width - there);
}

int WvgInput::signedNumber(const FieldSpec& spec, unsigned width) {
    if (width == 0)
        return 0;
    const int sign = 1 << (width - 1);
    const int value = (static_cast<int>(fields.read(spec, width)) ^ sign) - sign;
    fields.annotate([&](Field& field) { field.value = std::int64_t{value}; });
    return value;
}

Color WvgInput::color(const FieldSpec& spec) {
    const ColorCoding& colors = coding.colors;
    const unsigned code = fields.read(spec, colors.bits());
    Color value = kBlack;
    if (colors.palette.empty())
        value = colorOf(colors.scheme, code);
    else if (code < colors.palette.size())
        value = colors.palette[code];
    else
        reportError(kOutsidePalette(colors.palette.size(), code));
    fields.annotate([&](Field& field) {
        field.meaning = verbatim("#" + toHex(std::array{value.red, value.green, value.blue}));
    });
    return value;
}

std::optional<Color> WvgInput::optionalColor(const FieldSpec& spec) {
    return optional(spec, [&] { return color(spec); });
}

std::u16string WvgInput::string(bool ucs2) {
    const unsigned length = fields.read(kLengthField);
    std::u16string text;
    {
        const FieldReader::Group group(fields, kCharactersField);
        while (text.size() < length && fields.ok())
            text += readCharacter(*this, ucs2);
    }
    if (length > 0)
        fields.annotate([&](Field& field) { field.value = toUtf8(text); });
    return text;
}

double WvgInput::angle() {
    const auto read = [&] {
        const double degrees =
            signedNumber(kAngleField, coding.angles.bits) * kAngleUnits[coding.angles.unit];
        fields.annotate([&](Field& field) { field.meaning = degreesMeaning(degrees); });
        return degrees;
    };
    return optional(kAngleField, read).value_or(0);
}

std::int64_t WvgInput::coordinate(const FieldSpec& spec, std::size_t direction, const GridScope& within) {
    if (within.flat) {
        const unsigned bits = coding.coordinateBits[direction];
        return coding.allPositive ? static_cast<int>(number(spec, bits)) : signedNumber(spec, bits);
    }
    const std::int64_t line = number(spec, within.bits[direction]);
    if (line > within.lastLine(direction))
        reportError(kOutsideGrid(spec.title, line, within.lastLine(direction)));
    return std::min(line, within.lastLine(direction));
}

Point WvgInput::point(const FieldSpec& spec, const GridScope& within) {
    const std::size_t start = fields.position();
    std::array<std::int64_t, 2> lines{};
    {
        const FieldReader::Group group(fields, spec);
        lines = {coordinate(kXField, kX, within), coordinate(kYField, kY, within)};
    }
    const Point at{within.gridLines[kX].position(lines[kX]), within.gridLines[kY].position(lines[kY])};
    setMeaning(start, [&] {
        return within.flat ? pointMeaning(at)
                           : say("Field", "Grid lines %1 and %2: %3")(lines[kX], lines[kY], pointMeaning(at));
    });
    return at;
}

std::string WvgInput::percentOf(double length, std::size_t direction) const {
    const double edge = global.gridLines[direction].position(global.lastLine(direction));
    return decimal(std::round(length / edge * 1000) / 10) + "%";
}

Phrase WvgInput::pointMeaning(Point at) const {
    return global.flat ? say("Field", "At (%1, %2)")(decimal(at.x), decimal(at.y))
                       : say("Field", "%1 across, %2 down")(percentOf(at.x, kX), percentOf(at.y, kY));
}

Phrase WvgInput::lengthMeaning(double length, std::size_t direction) const {
    if (global.flat)
        return sayN("Field", "%n step(s) of the grid")(std::llround(length));
    return (direction == kX ? say("Field", "%1 of the drawing's width")
                            : say("Field", "%1 of the drawing's height"))(percentOf(length, direction));
}

void WvgInput::reportError(Problem problem, std::optional<BitRange> bits) {
    if (!fields.ok())
        return;
    fields.report(std::move(problem), bits.value_or(fields.lastRange()));
    if (++m_errorCount == kMaxErrors)
        reportFatal(kTooManyErrors(kMaxErrors), bits);
}

void WvgInput::reportOnce(Problem problem, BitRange bits) {
    if (m_reported.insert(problem.id).second)
        fields.report(std::move(problem), bits);
}

void WvgInput::reportFatal(Problem problem, std::optional<BitRange> bits) {
    if (fields.ok())
        fields.report(std::move(problem), bits.value_or(fields.lastRange()));
    fields.stop();
}

bool WvgInput::readPresenceFlag() {
    return flag(kGivenField);
}

void WvgInput::summarizeOptional() {
    fields.annotate([](Field& field) {
        const Field& last = field.children.back();
        if (field.children.size() == 1 && last.value == FieldValue(std::int64_t{0})) {
            field.meaning = say("Field", "Not given")();
        } else if (field.children.size() == 2 || last.spec == &kCharactersField) {
            field.value = last.value;
            field.meaning = last.meaning;
        }
    });
}

Phrase bitsMeaning(unsigned bits) {
    return sayN("Field", "%n bit(s)")(bits);
}

Phrase degreesMeaning(double degrees) {
    return say("Field", "%1°")(decimal(degrees));
}

std::string decimal(double value) {
    std::array<char, 32> digits{};
    const double shortened = std::round(value * 1000) / 1000 + 0.0;  // The sum turns -0 into 0.
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), shortened,
                                         std::chars_format::general, 13)
                               .ptr};
}

LineType readLineType(WvgInput& in) {
    const unsigned code = in.fields.read(field::kLineType);
    return code == 3 ? LineType::Solid : static_cast<LineType>(code);
}

LineWidth readLineWidth(WvgInput& in) {
    return static_cast<LineWidth>(in.fields.read(field::kLineWidth));
}

}  // namespace ems::wvg
