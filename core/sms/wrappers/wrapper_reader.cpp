#include "core/sms/wrappers/wrapper_reader.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kWrapperCutShort{
    "wrapper-length", Severity::Error, "",
    sayN("Problem", "“%1” announces %n octet(s), but what follows has only %2.")};
constexpr ProblemKind kWrapperGoesOn{"trailing-octets", Severity::Error, "",
                                     sayN("Problem", "The PDU goes on for %n octet(s) past its last field.")};
constexpr ProblemKind kNoMessageInside{"no-message", Severity::Error, "",
                                       say("Problem", "This is %1, which holds no message.")};

}  // namespace

std::size_t WrapperReader::readLength(const FieldSpec& spec, unsigned width) const {
    const std::size_t length = in.read(spec, width);
    if (!in.ok())
        return 0;
    if (length > in.octetsLeft())
        in.report(kWrapperCutShort(length, spec.title, in.octetsLeft()));
    const std::size_t present = std::min(length, in.octetsLeft());
    wrapping.lengths.push_back({in.lastRange(), {in.position(), present * 8}});
    return present;
}

void WrapperReader::reportRest() const {
    if (in.ok() && in.octetsLeft() > 0)
        in.report(kWrapperGoesOn(in.octetsLeft()), {in.position(), in.bitsLeft()});
    in.skipRest();
}

void WrapperReader::reportNoMessage(std::string_view name) const {
    if (in.ok())
        in.report(kNoMessageInside(name), {0, in.position()});
}

}  // namespace ems
