#include "core/sms/tpdu/wvg_fields.h"

#include "core/content/wvg/reader.h"

namespace ems {

namespace {

constexpr ProblemKind kOtherWvgType{"wvg-wrong-carrier", Severity::Warning, "G.6",
                                    say("Problem", "The drawing's first bit gives another type than the "
                                                   "element that carries it; the type in the bit is used.")};

}  // namespace

ByteSpan readWvgStream(FieldReader& in, WvgCarrier carrier) {
    const ByteSpan stream = in.rest();
    if (!stream.empty() && ((stream.front() & 0x80) == 0) != (carrier == WvgCarrier::CharacterSize))
        in.report(kOtherWvgType(), {in.position(), 1});
    const FieldReader::Window window(in, stream.size());
    wvg::readDrawing(in);
    return stream;
}

}  // namespace ems
