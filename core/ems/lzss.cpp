#include "core/ems/lzss.h"

#include "core/tpdu/meanings.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr std::size_t kMaxLiterals = 127;
constexpr std::size_t kMinSlice = 3;
constexpr std::size_t kMaxSlice = 63;
constexpr std::size_t kMaxSliceOffset = 511;

constexpr ProblemKind kSliceBeforeStart{
    "slice-before-start", Severity::Error, "9.2.3.24.10.1.15.1",
    sayN("Problem",
         "A slice of the compressed stream starts %n octet(s) back, where the output so far has %1.")};

constexpr std::array kTokenKinds{say("Field", "Slice"), say("Field", "Literals")};

constexpr FieldSpec kLiteralBlock{"literal-block", say("Field", "Literal block"), "9.2.3.24.10.1.15.1"};
constexpr FieldSpec kSliceDescriptor{"slice", say("Field", "Slice descriptor"), "9.2.3.24.10.1.15.1"};
constexpr FieldSpec kTokenKind{"kind", say("Field", "Kind"), "", 1, listed<kTokenKinds>};
constexpr FieldSpec kLiteralCount{"count", say("Field", "Number of literals"), "", 7, inOctets};
constexpr FieldSpec kLiterals{"literals", say("Field", "Literals")};
constexpr FieldSpec kSliceLength{"length", say("Field", "Slice length"), "", 6, inOctets};
constexpr FieldSpec kSliceOffset{"offset", say("Field", "Slice offset"), "", 9,
                                 [](unsigned offset) { return sayN("Field", "%n octet(s) back")(offset); }};

/// The longest slice that can stand at each position. Going backwards, the match at one offset is that of
/// the next position plus one, so a position costs one pass over the window, in a form that vectorises.
Bytes longestSlices(ByteSpan input) {
    constexpr std::size_t kWindow = kMaxSliceOffset + 1;
    Bytes padded(kWindow);
    append(padded, input);
    std::array<std::uint8_t, kWindow> runs{};
    std::array<std::uint8_t, kWindow> limits{};  // Slot k is offset kWindow - k.
    for (std::size_t k = 1; k < kWindow; ++k)
        limits[k] = octet(std::min(kWindow - k, kMaxSlice));

    Bytes longest(input.size());
    for (std::size_t i = input.size(); i-- > 0;) {
        if (i < kWindow)  // Offsets that would now reach before the start.
            std::fill_n(limits.begin(), kWindow - i, 0);
        const std::uint8_t* window = &padded[i];
        const std::uint8_t value = input[i];
        std::uint8_t best = 0;
        for (std::size_t k = 0; k < kWindow; ++k) {
            const std::uint8_t longer = octet(runs[k] + 1);
            const std::uint8_t limit = limits[k];
            const std::uint8_t run = (longer < limit ? longer : limit) & (window[k] == value ? 0xFF : 0);
            runs[k] = run;
            best = run > best ? run : best;
        }
        longest[i] = best;
    }
    return longest;
}

struct ParseStep {
    std::uint32_t cost = 0;  ///< Of all the input from here on.
    std::uint8_t size = 0;
    bool literal = false;
};

std::vector<ParseStep> cheapestParse(const Bytes& longest) {
    const std::size_t end = longest.size();
    std::vector<ParseStep> steps(end + 1);
    for (std::size_t i = end; i-- > 0;) {
        ParseStep best{steps[i + 1].cost + 2, 1, true};
        // One more literal either opens a block or lengthens the best block that starts behind it.
        if (steps[i + 1].literal && steps[i + 1].size < kMaxLiterals)
            best = {steps[i + 1].cost + 1, octet(steps[i + 1].size + 1), true};
        for (std::size_t size = kMinSlice; size <= longest[i]; ++size)
            if (steps[i + size].cost + 2 < best.cost)
                best = {steps[i + size].cost + 2, octet(size), false};
        steps[i] = best;
    }
    return steps;
}

std::size_t nearestOffset(ByteSpan input, std::size_t position, std::size_t size) {
    std::size_t offset = size;
    while (!std::ranges::equal(input.subspan(position - offset, size), input.subspan(position, size)))
        ++offset;
    return offset;
}

void expandLiterals(FieldReader& in, LzssExpansion& expansion) {
    const FieldReader::Group group(in, kLiteralBlock);
    in.read(kTokenKind);
    const std::size_t count = in.read(kLiteralCount);
    const ByteSpan literals = in.readOctets(kLiterals, std::min(count, in.octetsLeft()));
    if (!literals.empty())
        expansion.tokens.push_back({in.lastRange(), expansion.output.size(), literals.size(), true});
    append(expansion.output, literals);
    in.readOctets(kLiterals, count - literals.size());  // Reports those that are missing.
}

void expandSlice(FieldReader& in, LzssExpansion& expansion) {
    Bytes& output = expansion.output;
    const BitRange bits{in.position(), 16};
    const FieldReader::Group group(in, kSliceDescriptor);
    in.read(kTokenKind);
    const std::size_t size = in.read(kSliceLength);
    const std::size_t offset = in.read(kSliceOffset);
    if (in.ok() && (offset == 0 || offset > output.size())) {
        in.report(kSliceBeforeStart(offset, output.size()));
        in.stop();
    }
    if (!in.ok())
        return;
    expansion.tokens.push_back({bits, output.size(), size, false});
    // Octet by octet, since another sender's slice may overlap its own output.
    for (std::size_t i = 0; i < size; ++i)
        output.push_back(output[output.size() - offset]);
}

}  // namespace

Bytes compressLzss(ByteSpan input) {
    const std::vector<ParseStep> steps = cheapestParse(longestSlices(input));
    Bytes stream;
    for (std::size_t i = 0; i < input.size(); i += steps[i].size) {
        const std::size_t size = steps[i].size;
        if (steps[i].literal) {
            stream.push_back(octet(0x80 | size));
            append(stream, input.subspan(i, size));
        } else {
            append16(stream, size << 9 | nearestOffset(input, i, size));
        }
    }
    return stream;
}

LzssExpansion expandLzss(FieldReader& in) {
    LzssExpansion expansion;
    while (in.ok() && in.octetsLeft() > 0) {
        const std::size_t before = expansion.output.size();
        if ((in.rest().front() & 0x80) != 0)
            expandLiterals(in, expansion);
        else
            expandSlice(in, expansion);
        in.annotate([&](Field& field) {
            const ByteSpan produced = ByteSpan(expansion.output).subspan(before);
            field.value = toHex(produced);
            field.meaning = sayN("Field", "Gives %n octet(s), from octet %1 on")(produced.size(), before);
        });
    }
    return expansion;
}

}  // namespace ems
