#include "widgets/editors/melody/melody_clipboard.h"

#include "core/base/bytes/limits.h"
#include "core/content/melody/scanner.h"
#include "core/io/files/melody_text.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace ems::ui {
namespace {

/// Marks what the roll has copied. The items themselves are in the text.
constexpr auto kCopiedItemsType = "application/x-ems-composer-melody-items";

constexpr ProblemKind kPastedTempo{
    "paste-other-tempo", Severity::Note, "",
    say("Melody", "The pasted notes were at %1 bpm, and now play at this melody's %2 bpm")};

}  // namespace

MelodyClipboard::MelodyClipboard(NoteInput& noteInput, QObject* parent)
    : QObject(parent), m_noteInput(noteInput), m_document(noteInput.document()) {}

bool MelodyClipboard::needsConversion(const QMimeData& data) {
    const auto format = detectMelodyFormat(data.text().left(kMaxPastedMelody));
    return data.hasFormat(QLatin1String(kCopiedItemsType)) || (format && format != MelodyFormat::IMelody);
}

void MelodyClipboard::copy() {
    const melody::Tune items = melody::copyItems(m_document.tune(), m_noteInput.target());
    auto* data = new QMimeData;
    data->setText(QString::fromStdString(melody::writeDraft(items, m_document.beatsPerBar())));
    data->setData(QLatin1String(kCopiedItemsType), "1");
    QGuiApplication::clipboard()->setMimeData(data);
}

void MelodyClipboard::cut() {
    copy();
    m_noteInput.erase(m_noteInput.target());
}

void MelodyClipboard::paste(const QString& text) {
    Problems notes;
    const auto inserted = insert(text, notes);
    Q_EMIT pasted(inserted ? notes : Problems{inserted.error()});
}

Result<void> MelodyClipboard::insert(const QString& text, Problems& notes) {
    const auto read = readPastedMelody(text, notes);
    if (!read)
        return fail(read.error());
    melody::Tune tune = m_document.tune();
    if (!m_document.isValid() || m_document.selection().size() == m_document.timeline().size()) {
        tune.blocks = read->tune.blocks;
        m_document.replaceTune(tr("Paste"), read->hasHeader ? read->tune : tune);
        return {};
    }
    const melody::ItemRange items = melody::replaceItems(tune, m_document.selection(), read->tune, notes);
    if (melody::expandedSize(tune) > limits::kExpandedElements)
        return fail(melody::tooManyNotes());
    if (read->hasHeader && read->tune.beat != tune.beat)
        notes.push_back(kPastedTempo(read->tune.beat, tune.beat));
    m_document.setTune(tr("Paste"), tune, melody::ItemRange::at(items.end));
    m_document.select(melody::ItemRange::at(items.end));
    return {};
}

}  // namespace ems::ui
