#pragma once

#include "core/io/logs/log.h"

/// The forms in which files hold PDUs (docs/captures.md).
namespace ems {

class BlockSource;
class PduOutput;
class TextLog;

/// A form is either that of a whole file, or that of some lines of a text; a text may mix several.
struct LogForm {
    /// The forms that nothing else can be mistaken for are read without a note.
    enum class Note : bool { Omitted, Given };
    /// Whether lines of plain hex are still read when the user chooses this form.
    enum class HexLines : bool { Excluded, Included };

    struct OfFile {
        bool (*matches)(std::string_view head, const LogOptions& options);  ///< Tests the first block.
        void (*read)(BlockSource& source, const LogOptions& options, PduOutput& output);
    };
    /// Reads from the current line on, and returns how many lines it took: 0 if they are not in this form.
    using OfLines = std::size_t (*)(TextLog& log);

    std::string_view name;  ///< For options.
    SourceText title;
    std::variant<OfFile, OfLines> reader;
    Note note = Note::Given;
    HexLines hexLines = HexLines::Excluded;
};

/// In the order in which they are tried.
std::span<const LogForm> logForms();

/// Null for an unknown name.
const LogForm* findLogForm(std::string_view name);

/// The form of the whole file that starts with `head`; null for a text.
const LogForm* fileFormOf(std::string_view head, const LogOptions& options = {});

/// What the user can say that the octets of a log are: bare PDUs, SIM records, or PDUs in a wrapper.
struct WrapperChoice {
    std::string_view name;  ///< For options.
    SourceText title;
    std::optional<Wrapper> wrapper;  ///< None for SIM records, whose status is not kept with the PDU.

    void applyTo(LogOptions& options) const;
    bool isChosenIn(const LogOptions& options) const;
};

std::span<const WrapperChoice> wrapperChoices();

}  // namespace ems
