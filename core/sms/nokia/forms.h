#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/smart.h"

/// The fields of Internet settings and e-mail notifications, in tables from which a form can be made.
namespace ems::smart {

enum class ValueKind : std::uint8_t {
    Text,
    Secret,  ///< A password, which views mask until it is asked for.
    Number,
    Phone,
    IpAddress,
    Choice,      ///< One of the options.
    Initial,     ///< Any word that starts as one of the options does.
    Suggestion,  ///< One of the options, or any other text.
    Script,      ///< Text of several lines.
};

struct FormOption {
    std::string_view value;
    Wording title;
};

struct FormField {
    std::string_view key;  ///< As it is sent, without the colon.
    Wording title;
    ValueKind kind = ValueKind::Text;
    std::size_t maxLength = 0;  ///< In characters; 0 for no limit.
    std::span<const FormOption> options;
    std::string_view alias;  ///< Another spelling of the key, where the specification has two.

    bool secret() const { return kind == ValueKind::Secret; }
};

struct FormSection {
    Wording title;
    std::string_view clause;
    std::span<const FormField> fields;
    std::size_t required = 0;  ///< So many of the first fields must be there if any is, and in their order.
    std::size_t basic = 0;     ///< So many of the first fields make the basic or simple form.
    bool repeats = false;      ///< The first field may come again, and then opens a new entry.
};

/// The number of new messages, and the words after it, make the first line of a notification.
constexpr std::string_view kCountKey = "count";
constexpr std::string_view kCommentKey = "comment";

/// Empty for a kind that has no fields.
std::span<const FormSection> formOf(SmartKind kind);

/// In any letter case. Null for an unknown key, which in a notification is an extension field.
const FormField* findField(SmartKind kind, std::string_view key);

/// Why `value` does not suit the field, if it does not. The cause never quotes a secret.
std::optional<Problem> checkValue(const FormField& field, std::string_view value);

/// All that is amiss with the fields of a message; each problem's key is such as "smart.fields[2]".
/// Only what would break the message into other lines is an error.
Problems checkFields(const Smart& smart);

/// The fields that belong together, such as those of one access point.
struct FormEntry {
    const FormSection* section = nullptr;  ///< Null for the keys that the specification does not have.
    std::vector<std::size_t> fields;       ///< By their index.
};

/// In the order in which they start. A section's first field opens a new entry; any other joins the last.
std::vector<FormEntry> entriesOf(SmartKind kind, std::span<const SmartField> fields);

}  // namespace ems::smart
