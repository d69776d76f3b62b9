#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/nokia.h"

/// The fields of Internet settings and e-mail notifications, in tables from which a form can be made.
namespace ems::nokia {

enum class FormValueKind : std::uint8_t {
    Text,
    Secret,  ///< A password, which views mask until it is asked for.
    Number,
    PositiveNumber,
    MailSize,
    MailDate,
    ServerId,  ///< See serverIdOf().
    Phone,
    IpAddress,
    Choice,       ///< One of the options.
    FirstLetter,  ///< Any word that starts as one of the options does.
    Suggestion,   ///< One of the options, or any other text.
    Script,       ///< Text of several lines.
};

struct FormOption {
    std::string_view value;
    SourceText title;
};

struct FormField {
    std::string_view key;  ///< As it is sent, without the colon.
    SourceText title;
    FormValueKind kind = FormValueKind::Text;
    std::size_t maxLength = 0;  ///< In characters; 0 for no limit.
    std::span<const FormOption> options;
    std::string_view alias;  ///< Another spelling of the key, where the specification has two.

    bool secret() const { return kind == FormValueKind::Secret; }
};

struct FormSection {
    SourceText title;
    std::string_view clause;
    std::span<const FormField> fields;
    std::size_t required = 0;  ///< This many leading fields are required, in order, if any is present.
    bool repeats = false;      ///< The first field may come again, and then opens a new entry.
};

/// The number of new messages, and the words after it, make the first line of a notification.
constexpr std::string_view kCountKey = "count";
constexpr std::string_view kCommentKey = "comment";

/// Empty for a kind that has no fields.
std::span<const FormSection> formOf(NokiaKind kind);

/// In any letter case. Null for an unknown key, which in a notification is an extension field.
const FormField* findField(NokiaKind kind, std::string_view key);

/// Validates the fields of a message. Each problem has a key such as "smart.fields[2]". Only what would
/// change the line structure of the message is an error.
Problems checkFields(const NokiaMessageInfo& nokia);

/// The fields that belong together, such as those of one access point.
struct FormEntry {
    const FormSection* section = nullptr;  ///< Null for the keys that the specification does not have.
    std::vector<std::size_t> fields;       ///< By their index.
};

/// Groups the fields into entries, in order of their start. A section's first field opens a new entry; any
/// other field joins the section's last entry.
std::vector<FormEntry> entriesOf(NokiaKind kind, std::span<const NokiaField> fields);

/// The three digits that identify a mail server in a notification (3.3.2.2.6), from an account such as
/// "ann@mail.example.com:143". Nothing unless it has all three parts, in Latin-1.
std::optional<std::string> serverIdOf(std::u16string_view account);

}  // namespace ems::nokia
