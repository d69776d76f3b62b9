#include "core/sms/wrappers/smpp_receipt.h"

#include "core/base/text/strings.h"
#include "core/sms/tpdu/outcomes.h"
#include "core/sms/wrappers/smpp_options.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr std::uint8_t kEsmTypeBits = 0x3C;
constexpr std::uint8_t kEsmIntermediate = 0x20;

struct SmppStateRow {
    std::string_view word;
    std::uint8_t status;
    SourceText name;
};

/// From SmppState::Enroute on.
constexpr auto kSmppStates = std::to_array<SmppStateRow>({
    {"ENROUTE", 0x30, say("Smpp", "On its way")},
    {"DELIVRD", 0x00, say("Smpp", "Delivered")},
    {"EXPIRED", 0x46, say("Smpp", "Expired")},
    {"DELETED", 0x48, say("Smpp", "Deleted")},
    {"UNDELIV", 0x43, say("Smpp", "Undeliverable")},
    {"ACCEPTD", 0x01, say("Smpp", "Accepted on the recipient’s behalf")},
    {"UNKNOWN", 0x70, say("Smpp", "State unknown")},
    {"REJECTD", 0x63, say("Smpp", "Rejected")},
});

const SmppStateRow& smppStateRow(SmppState state) {
    const bool known = state >= SmppState::Enroute && state <= SmppState::Rejected;
    return kSmppStates[std::to_underlying(known ? state : SmppState::Unknown) - 1];
}

/// Providers shorten the words in different ways, but keep the first four letters.
SmppState stateByWord(std::string_view word) {
    const auto found = std::ranges::find_if(kSmppStates, [word](const SmppStateRow& row) {
        return equalsIgnoringCase(row.word.substr(0, 4), word.substr(0, 4));
    });
    if (found == kSmppStates.end())
        return equalsIgnoringCase(word, "FAILED") ? SmppState::Undeliverable : SmppState::Unknown;
    return static_cast<SmppState>(found - kSmppStates.begin() + 1);
}

/// The "key:value" pairs of a receipt, before its quote of the message. Keys match in any letter case.
class ReceiptText {
public:
    explicit ReceiptText(std::string_view text) : m_text(text), m_keys(' ' + toUpper(text)) {
        std::ranges::replace_if(m_keys, [](char each) { return each == '_' || isControl(each); }, ' ');
        m_keys.resize(std::min(m_keys.find(" TEXT:"), m_keys.size()));
    }

    std::string_view operator[](std::string_view key) const {
        const std::size_t at = m_keys.find(' ' + std::string(key) + ':');
        if (at == std::string::npos)
            return {};
        const std::string_view rest = m_text.substr(at + key.size() + 1);
        return {rest.begin(),
                std::ranges::find_if(rest, [](char each) { return each == ' ' || isControl(each); })};
    }

private:
    std::string_view m_text;
    std::string m_keys;  ///< One space longer than the text, at its start.
};

/// YYMMDDhhmm, to which providers add seconds or a century. It has no zone.
std::optional<Timestamp> parseReceiptDate(std::string_view digits) {
    std::string text(digits.substr(digits.size() == 14 ? 2 : 0));
    const auto time = parseSmppTime(text + (text.size() == 10 ? "00000+" : "000+"));
    return time ? std::optional(std::get<Timestamp>(*time)) : std::nullopt;
}

}  // namespace

Phrase smppStateName(SmppState state) {
    return smppStateRow(state).name();
}

std::uint8_t toStatus(SmppState state) {
    return smppStateRow(state).status;
}

SmppState toSmppState(std::uint8_t status) {
    if (const auto row = std::ranges::find(kSmppStates, status, &SmppStateRow::status);
        row != kSmppStates.end())
        return static_cast<SmppState>(row - kSmppStates.begin() + 1);
    // Replaced by the service centre, and deleted by the sender.
    if (status == 0x02 || status == 0x47)
        return SmppState::Deleted;
    return classOfStatus(status) == StatusClass::Completed     ? SmppState::Delivered
           : classOfStatus(status) == StatusClass::StillTrying ? SmppState::Enroute
                                                               : SmppState::Undeliverable;
}

std::optional<SmppReceipt> receiptIn(const SmppMessage& message) {
    const unsigned type = message.esmClass & kEsmTypeBits;
    if (message.command == SmppCommand::SubmitSm || (type != kEsmReceipt && type != kEsmIntermediate))
        return std::nullopt;
    const ReceiptText text(asText(message.userData()));
    SmppReceipt receipt{std::string(text["ID"]), stateByWord(text["STAT"]), std::string(text["ERR"]),
                        parseReceiptDate(text["SUBMIT DATE"]), parseReceiptDate(text["DONE DATE"])};
    if (const Bytes* id = message.find(SmppTag::ReceiptedMessageId))
        receipt.messageId.assign(id->begin(), std::ranges::find(*id, 0));
    if (const auto state = smppNumber(message, SmppTag::MessageState))
        receipt.state =
            *state >= 1 && *state <= kSmppStates.size() ? static_cast<SmppState>(*state) : SmppState::Unknown;
    return receipt;
}

SmppMessage makeReceipt(const SmppMessage& original, const SmppReceipt& receipt) {
    const auto date = [](const std::optional<Timestamp>& time) {
        return toSmppTime(time.value_or(Timestamp{})).substr(0, 10);
    };
    const std::string text = "id:" + receipt.messageId +
                             " sub:001 dlvrd:" + (receipt.state == SmppState::Delivered ? "001" : "000") +
                             " submit date:" + date(receipt.submitted) + " done date:" + date(receipt.done) +
                             " stat:" + std::string(smppStateRow(receipt.state).word) +
                             " err:" + (receipt.error.empty() ? "000" : receipt.error) + " text:";
    return {.command = SmppCommand::DeliverSm,
            .source = original.destination,
            .destination = original.source,
            .esmClass = kEsmReceipt,
            .shortMessage = toBytes(asBytes(text)),
            .options = {{SmppTag::ReceiptedMessageId, toBytes(asBytes(receipt.messageId + '\0'))},
                        {SmppTag::MessageState, {std::to_underlying(receipt.state)}}}};
}

}  // namespace ems
