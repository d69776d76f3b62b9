#include "core/sms/nokia/forms.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/sms/nokia/kinds.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

namespace ems::nokia {

namespace {

constexpr ProblemKind kUnsuitableValue{"smart-field-value", Severity::Warning, "",
                                       say("Smart", "“%1” should be %2, but is “%3”.")};
constexpr ProblemKind kValueTooLong{
    "smart-field-length", Severity::Warning, "",
    sayN("Smart", "“%1” is longer than the %n character(s) that it may have.")};
constexpr ProblemKind kValueBreaksLine{"smart-field-lines", Severity::Error, "",
                                       say("Smart", "“%1” must be a single line.")};
constexpr ProblemKind kUnusableKey{
    "smart-field-key", Severity::Error, "",
    say("Smart", "“%1” cannot be a key: it is empty, starts with a space, or has a colon or a line end.")};
constexpr ProblemKind kUnknownField{"smart-field-unknown", Severity::Warning, "",
                                    say("Smart", "The specification has no setting “%1”.")};
constexpr ProblemKind kFieldRepeated{"smart-field-repeated", Severity::Warning, "",
                                     say("Smart", "“%1” may appear only once.")};
constexpr ProblemKind kFieldMissing{"smart-field-missing", Severity::Warning, "",
                                    say("Smart", "%1: “%2” (%3) is missing, or comes too late.")};
constexpr ProblemKind kSectionsMixed{
    "smart-sections", Severity::Warning, "",
    say("Smart", "“%1” needs a message of its own, but this one also has “%2”.")};
constexpr ProblemKind kNoSettings{"smart-no-fields", Severity::Error, "",
                                  say("Smart", "The message has no setting that the specification knows.")};
constexpr ProblemKind kNoCount{"smart-no-count", Severity::Error, "",
                               say("Smart", "A notification needs the number of new messages, in digits.")};
constexpr ProblemKind kPasswordSent{
    "smart-password", Severity::Note, "",
    say("Smart", "A password travels unprotected; the specification advises against sending one.")};

bool hasOnly(std::string_view text, std::string_view characters) {
    return text.find_first_not_of(characters) == std::string_view::npos;
}

bool isDecimal(std::string_view text) {
    return !text.empty() && hasOnly(text, "0123456789");
}

bool isIpAddress(std::string_view text) {
    const auto numbers = splitTrimmed(text, ".");
    return hasOnly(text, "0123456789.") && std::ranges::count(text, '.') == 3 && numbers.size() == 4 &&
           std::ranges::all_of(
               numbers, [](std::string_view each) { return each.size() <= 3 && parseDecimal(each) <= 255; });
}

bool isPositive(std::string_view text) {
    return isDecimal(text) && text.front() != '0';
}

bool isMailSize(std::string_view text) {
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    return isPositive(text.substr(0, digits)) &&
           isOneOf(toUpper(trimmed(text.substr(digits))), {"LINES", "KB"});
}

/// Such as "Mon, 2 Mar 2026 15:09 +0100", where the day of the week is optional. So is the time, which the
/// specification leaves out in its own example.
bool isMailDate(std::string_view text) {
    const auto words = splitTrimmed(trimmed(text.substr(text.find(',') + 1)), " ");
    return (words.size() == 4 || words.size() == 5) && isDecimal(words[0]) && words[0].size() <= 2 &&
           isOneOf(toUpper(words[1]),
                   {"JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"}) &&
           isDecimal(words[2]) && words[2].size() == 4 &&
           (words.size() == 4 || (words[3].find(':') == 2 && hasOnly(words[3], "0123456789:")));
}

Phrase unlessSuitable(bool suitable, SourceText expected) {
    return suitable ? Phrase{} : expected();
}

/// Describes the expected value if `value` does not suit the field. Empty if it does.
Phrase expectedValueFor(const FormField& field, std::string_view value) {
    const auto options = std::views::transform(field.options, &FormOption::value);
    const auto hasOption = [&options](std::string_view word) {
        return std::ranges::any_of(options, [word](auto each) { return equalsIgnoringCase(each, word); });
    };
    switch (field.kind) {
    case FormValueKind::Number: return unlessSuitable(isDecimal(value), say("Smart", "a number"));
    case FormValueKind::PositiveNumber:
        return unlessSuitable(isPositive(value), say("Smart", "a number from 1"));
    case FormValueKind::MailSize:
        return unlessSuitable(isMailSize(value), say("Smart", "a size such as “12 kB” or “40 lines”"));
    case FormValueKind::MailDate:
        return unlessSuitable(isMailDate(value), say("Smart", "a date such as “2 Mar 2026 15:09 +0100”"));
    case FormValueKind::ServerId:
        return unlessSuitable(isDecimal(value) && value.size() == 3, say("Smart", "three digits"));
    case FormValueKind::Phone:
        return hasOnly(value.substr(value.starts_with('+') ? 1 : 0), "0123456789-#*WwPp ")
                   ? Phrase{}
                   : say("Smart", "a phone number")();
    case FormValueKind::IpAddress:
        return isIpAddress(value) ? Phrase{} : say("Smart", "four numbers up to 255 with dots between")();
    case FormValueKind::Choice:
    case FormValueKind::FirstLetter:
        return hasOption(field.kind == FormValueKind::Choice ? value : value.substr(0, 1))
                   ? Phrase{}
                   : say("Smart", "one of %1")(joined(options));
    default: return {};
    }
}

const FormSection* sectionOf(NokiaKind kind, const FormField* field) {
    for (const FormSection& section : formOf(kind))
        if (std::ranges::any_of(section.fields, [field](const FormField& each) { return &each == field; }))
            return &section;
    return nullptr;
}

/// Why `value` does not suit the field, if it does not. The cause never quotes a secret.
std::optional<Problem> checkValue(const FormField& field, std::string_view value) {
    const Phrase title = field.title().empty() ? verbatim(excerpt(field.key)) : field.title();
    if (field.kind != FormValueKind::Script && value.find_first_of("\r\n") != std::string_view::npos)
        return kValueBreaksLine(title);
    if (field.maxLength > 0 && fromUtf8(value).size() > field.maxLength)
        return kValueTooLong(field.maxLength, title);
    // An empty value clears the setting (3.2).
    if (Phrase expected = value.empty() ? Phrase{} : expectedValueFor(field, value); !expected.empty())
        return kUnsuitableValue(title, std::move(expected), excerpt(value));
    return std::nullopt;
}

class FieldChecker {
public:
    explicit FieldChecker(const NokiaMessageInfo& nokia) : m_nokia(nokia) {}

    Problems run() && {
        for (std::size_t index = 0; index < m_nokia.fields.size(); ++index)
            check(index);
        if (isNotification()) {
            const auto count = std::ranges::find(m_known, findField(m_nokia.kind, kCountKey));
            if (count == m_known.end() || !isDecimal(m_nokia.fields[count - m_known.begin()].value))
                report(kNoCount(), {});
        } else if (std::ranges::count(m_known, nullptr) == std::ssize(m_known)) {
            report(kNoSettings(), {});
        } else {
            for (const FormSection& section : formOf(m_nokia.kind))
                checkOrder(section);
            checkSections();
        }
        return std::move(m_problems);
    }

private:
    bool isNotification() const { return m_nokia.kind == NokiaKind::EmailNotification; }

    void report(Problem problem, std::optional<std::size_t> index) {
        problem.clause = formatOf(m_nokia.kind).clause;
        problem.place.key = "smart.fields" + (index ? '[' + std::to_string(*index) + ']' : "");
        m_problems.push_back(std::move(problem));
    }

    void check(std::size_t index) {
        const auto& [key, value] = m_nokia.fields[index];
        const FormField* field = findField(m_nokia.kind, key);
        m_known.push_back(field);
        if (key.empty() || key.find_first_of(" \t") == 0 || key.find_first_of(":\r\n") != std::string::npos)
            report(kUnusableKey(excerpt(key)), index);
        else if (!field && !isNotification())
            report(kUnknownField(excerpt(key)), index);
        else if (isNotification() && !m_keys.insert(toUpper(key)).second)
            report(kFieldRepeated(excerpt(key)), index);
        if (auto problem = checkValue(field ? *field : FormField{.key = key}, value))
            report(std::move(*problem), index);
        if (field && field->secret() && !value.empty())
            report(kPasswordSent(), index);
    }

    /// Only the two sections of the basic syntax may share a message (3.2.1).
    void checkSections() {
        constexpr std::ptrdiff_t kBasicSections = 2;
        const FormSection* first = nullptr;
        for (std::size_t index = 0; index < m_known.size(); ++index) {
            const FormSection* section = sectionOf(m_nokia.kind, m_known[index]);
            first = first ? first : section;
            if (section && section != first &&
                std::max(section, first) - formOf(m_nokia.kind).data() >= kBasicSections)
                return report(
                    kSectionsMixed(std::max(section, first)->title, std::min(section, first)->title), index);
        }
    }

    /// Each entry of a section must start with the fields that it requires.
    void checkOrder(const FormSection& section) {
        std::optional<std::size_t> last;
        std::size_t next = 0;
        for (std::size_t index = 0; index < m_known.size(); ++index) {
            const auto found = std::ranges::find(section.fields, m_known[index],
                                                 [](const FormField& each) { return &each; });
            if (found == section.fields.end())
                continue;
            last = index;
            if (found == section.fields.begin() && next >= section.required)
                next = 0;
            if (next < section.required &&
                found != section.fields.begin() + static_cast<std::ptrdiff_t>(next))
                break;
            ++next;
        }
        if (last && next < section.required)
            report(kFieldMissing(section.title, section.fields[next].title, section.fields[next].key), last);
    }

    const NokiaMessageInfo& m_nokia;
    std::vector<const FormField*> m_known;
    std::set<std::string> m_keys;
    Problems m_problems;
};

}  // namespace

const FormField* findField(NokiaKind kind, std::string_view key) {
    for (const FormSection& section : formOf(kind))
        for (const FormField& field : section.fields)
            if (equalsIgnoringCase(field.key, key) ||
                (!field.alias.empty() && equalsIgnoringCase(field.alias, key)))
                return &field;
    return nullptr;
}

Problems checkFields(const NokiaMessageInfo& nokia) {
    return formOf(nokia.kind).empty() ? Problems{} : FieldChecker(nokia).run();
}

std::vector<FormEntry> entriesOf(NokiaKind kind, std::span<const NokiaField> fields) {
    std::vector<FormEntry> entries;
    std::map<const FormSection*, std::size_t> last;
    for (std::size_t index = 0; index < fields.size(); ++index) {
        const FormField* field = findField(kind, fields[index].key);
        const FormSection* section = sectionOf(kind, field);
        const bool opens = section && field == section->fields.data() && kind == NokiaKind::InternetSettings;
        if (opens || !last.contains(section)) {
            last[section] = entries.size();
            entries.push_back({section, {}});
        }
        entries[last[section]].fields.push_back(index);
    }
    return entries;
}

std::optional<std::string> serverIdOf(std::u16string_view account) {
    const std::size_t colon = account.rfind(u':');
    const std::size_t at = account.rfind(u'@', colon);
    if (colon == std::u16string_view::npos || at == std::u16string_view::npos ||
        !isPositive(toUtf8(account.substr(colon + 1))) || std::ranges::max(account) > 0xFF)
        return std::nullopt;
    std::uint32_t sum = 0;
    std::uint32_t weight = 0;
    for (std::size_t index = 0; index < account.size(); ++index)
        sum += index == at || index == colon ? 0 : ++weight * account[index];
    return std::to_string(1000 + sum % 512).substr(1);
}

}  // namespace ems::nokia
