#include "core/io/merge/phone_number.h"

#include "core/base/text/strings.h"

#include <QRegularExpression>

namespace ems {

namespace {

constexpr ProblemKind kNumberEmpty{"merge-no-number", Severity::Error, "",
                                   say("Problem", "The phone number is empty.")};
constexpr ProblemKind kNumberInvalid{"merge-bad-number", Severity::Error, "",
                                     say("Problem", "“%1” is not a phone number.")};
constexpr ProblemKind kNumberCalculated{
    "merge-number-altered", Severity::Error, "",
    say("Problem", "The spreadsheet has turned the phone number into “%1”. Format the column as text, and "
                   "enter the number again.")};
constexpr ProblemKind kNumberWithoutPrefix{
    "merge-number-prefix", Severity::Warning, "",
    say("Problem", "%1 starts with neither + nor 0, which a spreadsheet drops unless the column is formatted "
                   "as text. It is sent as it is.")};

constexpr std::size_t kShortestCode = 3;
constexpr std::size_t kLongestCode = 6;
constexpr std::size_t kInternationalDigits = 15;  // E.164
constexpr std::size_t kDialledPrefixDigits = 3;   // Such as 011, in place of +.

/// To keep a number as text, people write '0123 and programs write ="0123".
std::string_view withoutTextMark(std::string_view cell) {
    if (cell.size() > 2 && cell.starts_with("=\"") && cell.ends_with('"'))
        return cell.substr(2, cell.size() - 3);
    return cell.substr(cell.starts_with('\'') ? 1 : 0);
}

/// 15555550100.0 would gain a digit if its point were taken for a separator, and +1-555-0100 is a sum.
bool isCalculated(std::string_view cell) {
    static const QRegularExpression kFractionOrNegative(QStringLiteral(R"(^(\+?\d+[.,](\d\d?|0+)|-\d+)$)"));
    return isScientificNotation(cell) || kFractionOrNegative.match(QString::fromUtf8(cell)).hasMatch();
}

bool isDialable(const Address& address) {
    const std::string& digits = address.value;
    const bool international = address.typeOfNumber() == TypeOfNumber::International;
    return address.typeOfNumber() != TypeOfNumber::Alphanumeric &&
           digits.find_first_not_of("0123456789") == std::string::npos &&
           digits.find_first_not_of('0') != std::string::npos && digits.size() >= kShortestCode &&
           digits.size() <= kInternationalDigits + (international ? 0 : kDialledPrefixDigits) &&
           !(international && digits.starts_with('0'));
}

}  // namespace

Result<Address> readPhoneNumber(std::string_view cell) {
    const std::string_view text = withoutTextMark(cell);
    if (text.empty())
        return fail(kNumberEmpty());
    if (isCalculated(text))
        return fail(kNumberCalculated(excerpt(cell)));
    Address address = parseAddress(text);
    if (!isDialable(address))
        return fail(kNumberInvalid(excerpt(cell)));
    return address;
}

std::optional<Problem> findLostPrefix(const Address& address) {
    if (address.typeOfNumber() == TypeOfNumber::International || address.value.starts_with('0') ||
        address.value.size() <= kLongestCode)
        return std::nullopt;
    return kNumberWithoutPrefix(address.value);
}

bool isScientificNotation(std::string_view cell) {
    static const QRegularExpression kScientific(QStringLiteral(R"(^[+-]?\d([.,]\d+[Ee][+-]?|[Ee]\+)\d+$)"));
    return kScientific.match(QString::fromUtf8(cell)).hasMatch();
}

}  // namespace ems
