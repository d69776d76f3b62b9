#include "core/io/logs/log_forms.h"

#include "core/io/logs/gammu_reader.h"
#include "core/io/logs/octets/binary_log.h"
#include "core/io/logs/pcap.h"
#include "core/io/logs/text/line_forms.h"
#include "core/sms/wrappers/wrappers.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

/// For a form whose own fields say what its octets are.
template <auto Matches, auto Read>
constexpr LogForm::OfFile kSelfDescribing{
    [](std::string_view head, const LogOptions&) { return Matches(head); },
    [](BlockSource& source, const LogOptions&, PduOutput& output) { Read(source, output.sink()); }};

using enum LogForm::Note;
using enum LogForm::HexLines;

// A form that spans lines, or knows what its line means, comes before one that would take a piece of it.
constexpr auto kLogForms = std::to_array<LogForm>({
    {"capture", say("Log", "Packet capture"), kSelfDescribing<isCapture, readCapture>, Omitted},
    {"gammu", say("Log", "Gammu backup"), kSelfDescribing<isGammuBackup, readGammuBackup>, Omitted},
    {"binary", say("Log", "Raw octets"), LogForm::OfFile{isBinaryLog, readBinaryLog}},
    {"kannel", say("Log", "Kannel’s access log, with the PDUs rebuilt from its fields"), readKannelLine},
    {"trace", say("Log", "Trace of a modem’s port (ModemManager, oFono, Gammu)"), readTraceLines},
    {"modem", say("Log", "Modem log"), readModemLines, Omitted, Included},
    {"sck", say("Log", "Text with Nokia’s //SCK header"), readNokiaTextLines},
    {"dump", say("Log", "Dump with offsets"), readDumpLines},
    {"wrapped", say("Log", "Hex wrapped over several lines"), readWrappedLines, Given, Included},
    {"hex", say("Log", "Hex, one PDU a line"), readHexLine, Omitted, Included},
    {"json", say("Log", "Values in JSON"), readJsonLine},
    {"csv", say("Log", "Column of CSV"), readCsvLine},
    {"array", say("Log", "Array of numbers"), readArrayLines},
    {"escaped", say("Log", "String with escapes"), readEscapedLines},
    {"log", say("Log", "Hex among other text"), readHexInLine},
    {"base64", say("Log", "Base64"), readBase64Lines},
});

}  // namespace

std::span<const LogForm> logForms() {
    return kLogForms;
}

const LogForm* findLogForm(std::string_view name) {
    const auto* found = std::ranges::find(kLogForms, name, &LogForm::name);
    return found == kLogForms.end() ? nullptr : found;
}

const LogForm* fileFormOf(std::string_view head, const LogOptions& options) {
    for (const LogForm& form : kLogForms)
        if (const auto* reader = std::get_if<LogForm::OfFile>(&form.reader);
            reader && (options.form ? options.form == &form : reader->matches(head, options)))
            return &form;
    return nullptr;
}

void WrapperChoice::applyTo(LogOptions& options) const {
    options.decodeOptions.wrapper = wrapper;
    options.simRecords = !wrapper;
}

bool WrapperChoice::isChosenIn(const LogOptions& options) const {
    return options.decodeOptions.wrapper == wrapper && options.simRecords == !wrapper;
}

std::span<const WrapperChoice> wrapperChoices() {
    static const std::vector<WrapperChoice> choices = [] {
        std::vector<WrapperChoice> all{{wordOf(Wrapper::None), nameOf(Wrapper::None), Wrapper::None},
                                       {"sim-record", kSimRecordName, std::nullopt}};
        for (const Wrapper wrapper : allWrappers())
            all.push_back({wordOf(wrapper), nameOf(wrapper), wrapper});
        return all;
    }();
    return choices;
}

}  // namespace ems
