#include "core/sms/tpdu/email.h"

#include <algorithm>
#include <ranges>

namespace ems {

namespace {

constexpr std::size_t kNotFound = std::string_view::npos;

std::string_view unpadded(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
    return text.substr(0, text.find_last_not_of(" \t\r") + 1);
}

void skipSpaces(std::string_view& text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
}

/// The length of the one address that `text` starts with, or 0. It may be "User Name <user@domain>".
std::size_t addressLength(std::string_view text, bool fromHandset) {
    const auto isAddress = [&](std::string_view word) {
        const std::size_t at = word.find_first_of(fromHandset ? "@*" : "@");
        return at > 0 && at != kNotFound && at + 1 < word.size() && !word.contains(' ');
    };
    const std::string_view word = text.substr(0, text.find_first_of(" ,(#\n"));
    if (isAddress(word))
        return word.size();
    const std::size_t open = text.find_first_of("<(#\n");
    const std::size_t close = text.find('>', open);
    return close != kNotFound && text[open] == '<' && isAddress(text.substr(open + 1, close - open - 1))
               ? close + 1
               : 0;
}

std::string takeAddresses(std::string_view& text, bool fromHandset) {
    std::string all;
    for (std::string_view rest = text; const std::size_t length = addressLength(rest, fromHandset);) {
        std::string address(rest.substr(0, length));
        if (fromHandset) {
            if (!address.contains('@'))
                address[address.rfind('*')] = '@';
            std::ranges::replace(address, '$', '_');
        }
        all += (all.empty() ? "" : ",") + address;
        text = rest.substr(length);
        if (!fromHandset || !text.starts_with(','))
            break;
        rest = text.substr(1);
        skipSpaces(rest);
    }
    return all;
}

/// Takes what stands between `open` and the next `close`. The closing mark is left in place.
std::optional<std::string> takeField(std::string_view& text, std::string_view open, char close) {
    const std::size_t end = text.starts_with(open) ? text.find(close, open.size()) : kNotFound;
    if (end == kNotFound)
        return std::nullopt;
    std::string field(unpadded(text.substr(open.size(), end - open.size())));
    text.remove_prefix(end);
    return field;
}

bool isHeaderField(std::string_view line, std::string_view name) {
    return std::ranges::equal(unpadded(line.substr(0, line.find(':'))), name, {},
                              [](char each) { return each | 0x20; }) &&
           line.contains(':');
}

}  // namespace

Email parseGatewayText(std::string_view text, bool fromHandset) {
    Email email;
    if (fromHandset && text.size() >= 3 && text[0] == '#' && text[1] != '#' && text[2] == '#') {
        email.controlFlag = text[1];
        text.remove_prefix(3);
    }
    (fromHandset ? email.to : email.from) = takeAddresses(text, fromHandset);
    skipSpaces(text);
    // "###" is an empty real name before a subject.
    const bool named = fromHandset && (!text.starts_with("##") || text.starts_with("###"));
    const auto realName = named ? takeField(text, "#", '#') : std::nullopt;
    auto subject = takeField(text, "##", '#');
    if (!subject && !realName)
        subject = takeField(text, "(", ')');
    if (subject || realName)
        text.remove_prefix(1);
    skipSpaces(text);
    email.realName = realName.value_or("");
    email.subject = subject.value_or("");
    email.body = text;
    return email;
}

std::string gatewayText(const Email& email) {
    const std::string& address = email.to.empty() ? email.from : email.to;
    std::string text = (email.controlFlag.empty() ? "" : '#' + email.controlFlag + '#') + address;
    if (!email.realName.empty())
        return text + '#' + email.realName + (email.subject.empty() ? "" : "##" + email.subject) + '#' +
               email.body;
    if (email.subject.contains(')'))
        return text + "##" + email.subject + '#' + email.body;
    // An empty subject keeps the start of such a body from being taken for a field.
    if (!email.subject.empty() || email.body.starts_with('(') || email.body.starts_with('#'))
        return text + '(' + email.subject + ')' + email.body;
    return text + (text.empty() ? "" : " ") + email.body;
}

Email parseEmailHeader(std::string_view header, std::string_view body) {
    Email email{.body = std::string(body)};
    for (const auto& piece : std::views::split(header, '\n')) {
        const std::string_view line(piece.begin(), piece.end());
        for (const auto& [name, value] : {std::pair("from", &email.from), std::pair("to", &email.to),
                                          std::pair("subject", &email.subject)})
            if (isHeaderField(line, name))
                *value = unpadded(line.substr(line.find(':') + 1));
    }
    return email;
}

bool startsWithFieldName(std::u16string_view line) {
    const auto end =
        std::ranges::find_if(line, [](char16_t each) { return each <= u' ' || each > u'~' || each == u':'; });
    return end != line.begin() && end != line.end() && *end == u':';
}

std::size_t emailHeaderLengthOf(std::u16string_view text) {
    std::size_t length = 0;
    while (startsWithFieldName(text.substr(length)))
        length = std::min(text.find(u'\n', length), text.size() - 1) + 1;
    return length > 0 && text.substr(length).starts_with(u'\n') ? length + 1 : length;
}

Phrase describe(const Email& email) {
    Phrase who = say("Field", "E-mail")();
    if (!email.from.empty())
        who = say("Field", "E-mail from %1")(email.from);
    else if (!email.to.empty())
        who = say("Field", "E-mail to %1")(email.to);
    return email.subject.empty() ? who : say("Field", "%1: %2")(who, email.subject);
}

}  // namespace ems
