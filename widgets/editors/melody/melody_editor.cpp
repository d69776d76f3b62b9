#include "widgets/editors/melody/melody_editor.h"

#include "core/platform/translation/language.h"
#include "core/sms/tpdu/elements.h"
#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/kit/note_list.h"
#include "widgets/editors/melody/melody_clipboard.h"
#include "widgets/editors/melody/melody_notice.h"
#include "widgets/editors/melody/melody_text_panel.h"
#include "widgets/editors/melody/melody_transport_bar.h"
#include "widgets/editors/melody/note_tools.h"
#include "widgets/editors/melody/piano_roll.h"
#include "widgets/editors/melody/repeat_panel.h"
#include "widgets/editors/melody/tune_labels.h"
#include "widgets/editors/melody/tune_panel.h"

#include <QSpinBox>
#include <QSplitter>

namespace ems::ui {

MelodyEditor::MelodyEditor(Melody melody, CostFunction cost, audio::AudioPlayer& player, QWidget* parent)
    : EditorDialog(std::move(cost), parent), m_document(new TuneDocument(std::move(melody), history(), this)),
      m_noteInput(new NoteInput(*m_document, this)), m_clipboard(new MelodyClipboard(*m_noteInput, this)),
      m_roll(new PianoRoll(*m_noteInput)), m_textPanel(new MelodyTextPanel(*m_document)),
      m_transport(new MelodyTransportBar(*m_document, player)), m_hint(new ElidedLabel),
      m_fitLabel(plainLabel()) {
    setWindowTitle(tr("Melody") + QStringLiteral("[*]"));
    m_soundNotice =
        new MelodyNotice(tr("Problem with the sound"),
                         makeAction(this, tr("Dismiss"), "close", {}, [this] { m_soundNotice->hide(); }));
    m_pasteNotice = new MelodyNotice(
        tr("About the paste"), makeAction(this, tr("Close"), "close", {}, [this] { m_pasteNotice->hide(); }));
    m_fitLabel->setAccessibleName(tr("Size check"));

    auto* header = new QHBoxLayout;
    header->addWidget(new TunePanel(*m_document), 1);
    addToolButtons(header, historyActions());
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(header);
    layout->addWidget(new NoteTools(*m_noteInput, *m_clipboard, *m_roll));
    layout->addWidget(makeViews(), 1);
    layout->addWidget(m_pasteNotice);
    layout->addWidget(m_soundNotice);
    addFooter(layout, m_fitLabel);
    resizeTo(1080, 640);

    connectParts(player);
    showMelody();
    showSelection();
    player.prepare();
    if (m_document->isValid())
        m_roll->setFocus();
    else
        m_textPanel->goToProblem();
}

QWidget* MelodyEditor::makeViews() {
    m_hint->setAccessibleName(tr("Selection"));
    auto* above = new QHBoxLayout;
    above->addWidget(heading(tr("Piano &Roll"), m_roll));
    above->addSpacing(10);
    above->addWidget(m_hint, 1);
    QWidget* bars = makeBarsField();
    above->addWidget(labelFor(tr("&Bar:"), bars));
    above->addWidget(bars);
    auto* below = new QHBoxLayout;
    below->addWidget(m_transport, 1);
    below->addWidget(new RepeatPanel(*m_noteInput));

    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(10);
    const auto addColumn = [splitter] {
        auto* side = new QWidget(splitter);
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        return column;
    };
    QVBoxLayout* left = addColumn();
    left->addLayout(above);
    left->addWidget(m_roll, 1);
    left->addLayout(below);
    QVBoxLayout* right = addColumn();
    right->addWidget(heading(tr("iMelody Te&xt"), &m_textPanel->text()));
    right->addWidget(m_textPanel, 1);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({730, 320});
    return splitter;
}

QWidget* MelodyEditor::makeBarsField() {
    auto* beats = new QSpinBox;
    beats->setRange(2, 7);
    beats->setSuffix(QStringLiteral("/4"));
    beats->setValue(m_document->beatsPerBar());
    beats->setAccessibleName(tr("Beats in a bar"));
    beats->setToolTip(tr("Beats in a bar. Bars are only a guide, and are not sent."));
    connect(beats, &QSpinBox::valueChanged, m_document, &TuneDocument::setBeatsPerBar);
    connect(m_document, &TuneDocument::changed, beats,
            [this, beats] { beats->setValue(m_document->beatsPerBar()); });
    return beats;
}

void MelodyEditor::connectParts(audio::AudioPlayer& player) {
    MelodyTextEdit* text = &m_textPanel->text();
    m_transport->addKeysTo(*m_roll);
    connect(this, &QDialog::finished, &player, &audio::AudioPlayer::stop);
    connect(m_document, &TuneDocument::changed, this, &MelodyEditor::showMelody);
    connect(m_document, &TuneDocument::changed, this, &MelodyEditor::showSelection);
    connect(m_document, &TuneDocument::selectionChanged, this, &MelodyEditor::showSelection);
    connect(m_noteInput, &NoteInput::editRejected, m_hint, &QLabel::setText);
    connect(m_noteInput, &NoteInput::noteAuditioned, m_transport, &MelodyTransportBar::auditionNote);
    connect(m_document, &TuneDocument::changed, m_pasteNotice, &QWidget::hide);
    connect(m_clipboard, &MelodyClipboard::pasted, this, &MelodyEditor::showPasteNotes);
    connect(text, &MelodyTextEdit::melodyPasted, m_clipboard, &MelodyClipboard::paste);
    connect(text, &MelodyTextEdit::noteTyped, m_transport, &MelodyTransportBar::auditionNote);
    connect(&player, &audio::AudioPlayer::problem, this, &MelodyEditor::showPlayerProblem);
    connect(&player, &audio::AudioPlayer::deviceOpened, this, [this] {
        if (m_shownProblems.erase(audio::kNoAudioDevice.id) +
                m_shownProblems.erase(audio::kAudioDeviceLost.id) >
            0)
            m_soundNotice->hide();
    });
    connect(m_transport, &MelodyTransportBar::positionChanged, this,
            [this, text](std::optional<melody::Ticks> tick) {
                m_roll->setPlayCursor(tick);
                text->setPlayingItem(tick ? std::optional(m_document->timeline().itemAt(*tick))
                                          : std::nullopt);
            });
}

Media MelodyEditor::media() const {
    return m_document->result();
}

bool MelodyEditor::isEdited() const {
    return m_document->isEdited();
}

void MelodyEditor::showMelody() {
    if (!m_document->hasItems()) {
        showResult(std::nullopt);
        m_fitLabel->setText(m_document->isValid()
                                ? tr("The melody is empty. Add a note before it can be used.")
                                : tr("The text has an error. Correct it before the melody can be used."));
        return;
    }
    Melody result = m_document->result();
    const auto octets = static_cast<int>(result.imelody.size());
    const auto most = static_cast<int>(kMaxUserSoundOctets);
    m_fitLabel->setText(
        octets <= most ? tr("Fits basic EMS: the text takes %1 of %2 octets.").arg(octets).arg(most)
                       : tr("Too long for one basic EMS sound: the text takes %1 octets, %2 more than %3.")
                             .arg(octets)
                             .arg(octets - most)
                             .arg(most));
    showResult(std::move(result));
}

void MelodyEditor::showSelection() {
    const melody::ItemRange items = m_document->selection();
    const melody::Timeline& timeline = m_document->timeline();
    QString text = tr("A–G add notes, R a rest; 0–5 set the length, ↑ ↓ the pitch; Space plays");
    if (items.size() == 1)
        text = TuneLabels::command(timeline[items.begin].command);
    else if (!items.empty())
        text = tr("%n item(s) selected", nullptr, static_cast<int>(items.size()));
    if (m_noteInput->target().end > timeline.firstUnreachable())
        text = tr("Nothing after an endless repeat is heard");
    m_hint->setText(m_document->isValid() ? text : QString());
    m_roll->setAccessibleDescription(m_hint->text());
}

void MelodyEditor::showPasteNotes(const Problems& notes) {
    constexpr std::size_t kMaxLines = 3;
    m_pasteNotice->hide();
    if (notes.empty())
        return;
    QStringList lines;
    for (const Problem& note : std::span(notes).first(std::min(notes.size(), kMaxLines)))
        lines << (note.place.line ? tr("In the pasted text: %1").arg(lineAndCauseOf(note))
                                  : translated(note.cause));
    if (notes.size() > kMaxLines)
        lines << tr("And %n more.", nullptr, static_cast<int>(notes.size() - kMaxLines));
    m_pasteNotice->showMessage(std::ranges::max(notes, {}, &Problem::severity).severity, lines.join(u'\n'));
}

void MelodyEditor::showPlayerProblem(const Problem& problem) {
    if (m_shownProblems.insert(problem.id).second)
        m_soundNotice->showMessage(problem.severity, problem.place.file.empty() ? translated(problem.cause)
                                                                                : translated(problem));
}

}  // namespace ems::ui
