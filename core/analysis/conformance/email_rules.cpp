// Rules for an RFC 5322 header at the start of the text (9.2.3.24.11).

#include "core/analysis/conformance/rules.h"
#include "core/sms/tpdu/email.h"

namespace ems::conformance {

namespace {

constexpr std::string_view kEmailClause = "9.2.3.24.11";

constexpr auto kEmailPastText =
    shall("email-header-length", kEmailClause,
          say("Check", "The e-mail header claims the length %1, and this segment's text has %2."));
constexpr auto kEmailApart =
    shall("email-header-apart", kEmailClause,
          say("Check", "The e-mail header goes on here, though the body began in an earlier part."));
constexpr auto kEmailReturn =
    shall("email-line-end", kEmailClause,
          say("Check", "The fields of an e-mail header shall be separated by a line feed alone."));
constexpr auto kEmailFolded =
    shall("email-folded", kEmailClause,
          say("Check", "A field of the e-mail header is folded over several lines; it shall be unfolded."));
constexpr auto kEmailSyntax =
    shall("email-syntax", kEmailClause,
          say("Check", "A line of the e-mail header does not start with a name and a colon."));

std::optional<Problem> checkHeaderLines(std::u16string_view header, bool complete) {
    if (header.contains(u'\r'))
        return kEmailReturn();
    for (std::size_t start = 0; complete && start < header.size();
         start = std::min(header.find(u'\n', start), header.size()) + 1) {
        const std::u16string_view rest = header.substr(start);
        if (start > 0 && (rest.front() == u' ' || rest.front() == u'\t'))
            return kEmailFolded();
        if (rest != u"\n" && !startsWithFieldName(rest))
            return kEmailSyntax();
    }
    return std::nullopt;
}

}  // namespace

void checkEmailHeader(std::span<const CheckedPdu> parts, bool complete) {
    const auto report = [](const CheckedPdu& part, Problem problem) {
        part.report(std::move(problem), part.bitsOfElement(part.find(Iei::EmailHeader).value_or(0)));
    };
    std::u16string header;
    const CheckedPdu* first = nullptr;
    bool bodyBegan = false;
    for (const CheckedPdu& part : parts) {
        const Pdu& pdu = part.pdu();
        if (pdu.coding().compressed)
            return;
        const std::size_t unit = pdu.alphabet() == Alphabet::Ucs2 ? 2 : 1;
        const std::size_t own = pdu.userData.body.size() / unit;
        const std::size_t length = emailHeaderLengthIn(part.header());
        if (length > own)
            return report(part, kEmailPastText(length, own));
        if (length > 0 && bodyBegan)
            return report(part, kEmailApart());
        bodyBegan = bodyBegan || length < own;
        header += pdu.userData.codec(pdu.alphabet()).decode(ByteSpan(pdu.userData.body).first(length * unit));
        first = first || length == 0 ? first : &part;
    }
    if (auto fault = checkHeaderLines(header, complete); fault && first)
        report(*first, std::move(*fault));
}

}  // namespace ems::conformance
