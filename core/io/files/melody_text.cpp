#include "core/io/files/melody_text.h"

#include "core/content/melody/emelody.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/rtttl.h"

#include <QRegularExpression>

#include <array>

namespace ems {

namespace {

constexpr ProblemKind kNoMelodyPasted{"paste-no-melody", Severity::Error, "",
                                      say("Melody", "The clipboard holds no iMelody, eMelody or RTTTL")};
constexpr ProblemKind kPastedMelodyTooLong{
    "paste-too-long", Severity::Error, "",
    say("Melody", "A pasted melody may have at most %1 characters, and as many notes")};

Result<melody::Tune> readMelodyAs(MelodyFormat format, const std::string& text, Problems& notes) {
    switch (format) {
    case MelodyFormat::Rtttl: return melody::readRtttl(text, notes);
    case MelodyFormat::EMelody: return melody::readEMelody(text, notes);
    case MelodyFormat::IMelody: break;
    }
    return melody::readIMelody(text, notes, {}, OnFault::Skip);
}

/// Most words have letters that are notes, so text without a header must read without a fault. RTTTL whose
/// section of defaults is empty counts as such text.
Result<melody::Tune> readBareNotes(const QString& text) {
    Problems faults;
    const std::string notes = text.simplified().remove(u' ').toStdString();
    auto tune = melody::readIMelody("MELODY:" + notes, faults);
    if (!tune || !faults.empty()) {
        faults.clear();
        tune = melody::readRtttl(notes.contains("::") ? notes : "::" + notes, faults);
    }
    return tune && faults.empty() ? tune : fail(kNoMelodyPasted());
}

}  // namespace

/// A ringing tone may be called "Melody", so the RTTTL pattern is tested before a bare MELODY line.
std::optional<MelodyFormat> detectMelodyFormat(const QString& text) {
    const auto pattern = [](const char* source) {
        return QRegularExpression(QLatin1String(source), QRegularExpression::CaseInsensitiveOption);
    };
    static const std::array signatures{
        std::pair{pattern(R"((*ANYCRLF)(?m)^\h*BEGIN\h*:\h*EMELODY)"), MelodyFormat::EMelody},
        std::pair{pattern(R"((*ANYCRLF)(?m)^\h*BEGIN\h*:\h*IMELODY)"), MelodyFormat::IMelody},
        std::pair{pattern(R"(^\s*[^<\r\n]{0,200}:\s*(?:\w{0,2}\s*=\s*[\w.-]*+[\s,]*+)++:)"),
                  MelodyFormat::Rtttl},
        std::pair{pattern(R"((*ANYCRLF)(?m)^\h*MELODY\h*:(?!\h*:))"), MelodyFormat::IMelody}};
    for (const auto& [signature, format] : signatures)
        if (signature.match(text).hasMatch())
            return format;
    return std::nullopt;
}

Result<PastedMelody> readPastedMelody(const QString& text, Problems& notes) {
    if (text.size() > kMaxPastedMelody)
        return fail(kPastedMelodyTooLong(kMaxPastedMelody));
    // Web pages put no-break spaces between the notes.
    const QString plain = QString(text).replace(QChar::Nbsp, u' ').remove(QChar::ByteOrderMark);
    const auto format = detectMelodyFormat(plain);
    auto tune = format ? readMelodyAs(*format, plain.toStdString(), notes) : readBareNotes(plain);
    if (!tune)
        return fail(tune.error());
    if (melody::expandedSize(*tune) > kMaxPastedMelody)
        return fail(kPastedMelodyTooLong(kMaxPastedMelody));
    return PastedMelody{std::move(*tune), format.has_value()};
}

}  // namespace ems
