#include "core/sms/tpdu/control_elements.h"

#include "core/sms/tpdu/control_reader.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems::udh {

namespace {

constexpr std::size_t kMaxElementOctets = 255;

constexpr ProblemKind kTooManyVoiceMessages{
    "voice-message-count", Severity::Error, "9.2.3.24.13",
    say("Problem", "The voice mail element lists %1 messages; it can hold %2.")};
constexpr ProblemKind kControlTooLong{
    "control-too-long", Severity::Error, "9.2.3.24",
    say("Problem", "The element takes %1 octets; its length can be at most 255.")};

/// Packs flags into an octet, the first as the most significant.
std::uint8_t bitsOf(std::initializer_list<bool> flags) {
    unsigned bits = 0;
    for (const bool each : flags)
        bits = bits << 1 | (each ? 1 : 0);
    return octet(bits);
}

unsigned profileBits(std::uint8_t profile) {
    return (profile - 1U) & 3;
}

void appendExtension(const std::optional<Bytes>& extension, Bytes& out) {
    if (!extension)
        return;
    out.push_back(octet(extension->size()));
    append(out, *extension);
}

Result<void> writeVoiceMessage(const VoiceMessage& message, bool deleted, Bytes& out) {
    append16(out, message.id);
    if (deleted) {
        out.push_back(message.extension ? 0x80 : 0);
    } else {
        out.push_back(message.seconds);
        out.push_back(octet(bitsOf({message.extension.has_value(), message.urgent}) << 6 |
                            std::min<int>(message.retentionDays, VoiceMessage::kMaxRetentionDays)));
        if (auto written = writeAddress(message.caller, out); !written)
            return written;
    }
    appendExtension(message.extension, out);
    return {};
}

struct ControlWriter {
    using Written = Result<RawElement>;

    Written operator()(const MessageWaiting& waiting) const {
        return RawElement{Iei::MessageWaiting,
                          {octet((waiting.store ? 0x80 : 0) | profileBits(waiting.profile) << 5 |
                                 (waiting.extendedKind & 7U) << 2 | std::to_underlying(waiting.kind)),
                           waiting.count}};
    }
    Written operator()(const SmscControl& control) const {
        return RawElement{
            Iei::SmscControl,
            {bitsOf({control.includeHeader, control.cancelRest, false, false, control.stillTrying,
                     control.givenUp, control.permanentError, control.completed})}};
    }
    Written operator()(const SourceIndicator& indicator) const {
        return RawElement{Iei::SourceIndicator, {std::to_underlying(indicator.source)}};
    }
    Written operator()(const Wcmp& wcmp) const { return RawElement{Iei::Wcmp, wcmp.message}; }
    Written operator()(const ToolkitSecurity& security) const {
        return RawElement{Iei{octet(std::to_underlying(Iei::FirstToolkitSecurity) | (security.number & 0xF))},
                          {}};
    }
    Written operator()(const EmailHeader& header) const {
        return RawElement{Iei::EmailHeader, {header.length}};
    }
    Written operator()(const Hyperlink& link) const {
        return RawElement{
            Iei::Hyperlink,
            {octet(link.position >> 8), octet(link.position), link.titleLength, link.urlLength}};
    }
    Written operator()(const ReplyAddress& reply) const {
        RawElement element{Iei::ReplyAddress, {}};
        if (const auto written = writeAddress(reply.address, element.data); !written)
            return fail(written.error());
        return element;
    }
    Written operator()(const VoiceMail& mail) const {
        if (const std::size_t most = mail.deleted ? VoiceMail::kMaxDeletions : VoiceMail::kMaxNotifications;
            mail.messages.size() > most)
            return fail(kTooManyVoiceMessages(mail.messages.size(), most));
        Bytes data{octet(bitsOf({mail.extension.has_value(), mail.full, mail.almostFull, mail.store}) << 4 |
                         profileBits(mail.profile) << 2 | (mail.deleted ? 1 : 0))};
        if (const auto written = writeAddress(mail.mailbox, data); !written)
            return fail(written.error());
        data.insert(data.end(), {mail.unread, octet(mail.messages.size())});
        appendExtension(mail.extension, data);
        for (const VoiceMessage& message : mail.messages)
            if (const auto written = writeVoiceMessage(message, mail.deleted, data); !written)
                return fail(written.error());
        return RawElement{Iei::VoiceMail, std::move(data)};
    }
    Written operator()(const FillerElement& filler) const {
        return RawElement{Iei::Filler, Bytes(filler.length)};
    }
    Written operator()(const DataRequest&) const { return RawElement{Iei::DataRequest, {}}; }
    Written operator()(const DataFormats& answer) const {
        Bytes bits(1);
        for (const int each : answer.formats) {
            const std::uint8_t format = octet(each);
            bits.resize(std::max<std::size_t>(bits.size(), format / 8 + 1));
            bits[format / 8] |= octet(1 << format % 8);
        }
        Bytes data{answer.reference, 0, octet(bits.size()), 0, DataFormats::kType, 0, 0};
        append(data, bits);
        return RawElement{Iei::ExtendedObject, std::move(data)};
    }
};

}  // namespace

std::span<const ControlElement> allControls() {
    static const auto all = []<typename... Kinds>(const std::variant<Kinds...>&) {
        return std::array{ControlElement(Kinds{})...};
    }(ControlElement{});
    return all;
}

bool isSentOnce(const ControlElement& control) {
    return std::holds_alternative<Hyperlink>(control) || std::holds_alternative<ReplyAddress>(control) ||
           std::holds_alternative<VoiceMail>(control) || std::holds_alternative<FillerElement>(control) ||
           std::holds_alternative<ToolkitSecurity>(control) || std::holds_alternative<DataRequest>(control) ||
           std::holds_alternative<DataFormats>(control);
}

Result<RawElement> elementOf(const ControlElement& control) {
    auto element = std::visit(ControlWriter{}, control);
    if (element && element->data.size() > kMaxElementOctets)
        return fail(kControlTooLong(element->data.size()));
    return element;
}

std::optional<ControlElement> controlOf(const RawElement& element) {
    Problems problems;
    FieldReader in(element.data, problems);
    auto control = readControl(in, element.iei);
    return in.ok() && in.bitsLeft() == 0 ? std::move(control) : std::nullopt;
}

std::optional<ControlElement> exactControlOf(const RawElement& element) {
    auto control = controlOf(element);
    const auto again = control ? elementOf(*control) : Result<RawElement>();
    return again && *again == element ? std::move(control) : std::nullopt;
}

void splitEmailHeaderLength(UserData& segment, Alphabet alphabet, std::size_t before) {
    const std::size_t unit = alphabet == Alphabet::Ucs2 ? 2 : 1;
    for (Element& element : segment.header) {
        if (const auto header = as<EmailHeader>(element)) {
            const std::size_t left = header->length - std::min<std::size_t>(header->length, before / unit);
            std::get<RawElement>(element).data = {octet(std::min(left, segment.body.size() / unit))};
        }
    }
}

}  // namespace ems::udh
