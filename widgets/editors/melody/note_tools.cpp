#include "widgets/editors/melody/note_tools.h"

#include "core/media/render/icons.h"
#include "widgets/common/actions.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/melody/melody_clipboard.h"
#include "widgets/editors/melody/piano_roll.h"
#include "widgets/editors/melody/tune_labels.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>

namespace ems::ui {

using melody::DurationSpecifier;

NoteTools::NoteTools(NoteInput& noteInput, MelodyClipboard& clipboard, PianoRoll& roll, QWidget* parent)
    : QWidget(parent), m_noteInput(noteInput), m_roll(roll), m_row(new QHBoxLayout(this)),
      m_menu(new QMenu(this)) {
    m_row->setContentsMargins({});
    m_row->setSpacing(2);
    addLengths();
    addDivider();
    addInsertions();
    addDivider();
    addTransposition();
    addMoves();
    addDivider();
    addClipboard(clipboard);
    addEdits();
    m_row->addStretch();
    addZoom();

    roll.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&roll, &QWidget::customContextMenuRequested, this,
            [this](QPoint point) { m_menu->popup(m_roll.viewport()->mapToGlobal(point)); });
    connect(&noteInput, &NoteInput::lengthChanged, this, &NoteTools::refresh);
    connect(&noteInput.document(), &TuneDocument::changed, this, &NoteTools::refresh);
    connect(&noteInput.document(), &TuneDocument::selectionChanged, this, &NoteTools::refresh);
    refresh();
}

QAction* NoteTools::rollAction(const QString& text, const QList<QKeySequence>& keys,
                               std::function<void()> work, Needs needs) {
    QAction* action = makeAction(this, text, "", keys, std::move(work));
    action->setShortcutContext(Qt::WidgetShortcut);
    m_roll.addAction(action);
    m_actions.emplace_back(action, needs);
    return action;
}

void NoteTools::addLengths() {
    m_row->addWidget(new QLabel(tr("Length:")));
    m_row->addSpacing(4);
    QMenu* menu = m_menu->addMenu(tr("Length"));
    const auto add = [&](QAction* action) {
        action->setCheckable(true);
        menu->addAction(action);
        m_row->addWidget(toolButton(action));
    };
    const std::array names{tr("Whole note"),  tr("Half note"),      tr("Quarter note"),
                           tr("Eighth note"), tr("Sixteenth note"), tr("Thirty-second note")};
    for (int duration = 0; duration <= melody::kShortestDuration; ++duration) {
        m_durations.push_back(rollAction(names[duration], {QKeySequence(Qt::Key_0 + duration)},
                                         [this, duration] { m_noteInput.setDuration(duration); }));
        m_durations.back()->setIconText(TuneLabels::duration(duration));
        add(m_durations.back());
    }
    menu->addSeparator();
    m_row->addSpacing(8);
    const auto addSpecifier = [&](DurationSpecifier specifier, Qt::Key key, const QString& text,
                                  const QString& tip) {
        QAction* action = rollAction(text, {key}, [this, specifier] {
            m_noteInput.setSpecifier(m_noteInput.length().specifier == specifier ? DurationSpecifier::None
                                                                                 : specifier);
        });
        setToolTipWithKey(action, tip);
        m_specifiers.emplace_back(specifier, action);
        add(action);
    };
    addSpecifier(DurationSpecifier::Dotted, Qt::Key_Period, tr("Dot"), tr("Dotted: half as long again"));
    addSpecifier(DurationSpecifier::DoubleDotted, Qt::Key_Colon, tr("Double Dot"),
                 tr("Double dotted: 7/4 as long"));
    addSpecifier(DurationSpecifier::TwoThirds, Qt::Key_Semicolon, tr("Triplet"), tr("Triplet: 2/3 as long"));
}

void NoteTools::addInsertions() {
    QAction* rest = rollAction(tr("Rest"), {Qt::Key_R},
                               [this] { m_noteInput.insertCommand(melody::Rest{m_noteInput.length()}); });
    setToolTipWithKey(rest, tr("Insert a rest"));
    m_row->addWidget(toolButton(rest));
    m_menu->addAction(rest);

    const auto add = [this](QMenu* menu, melody::MelodyCommand command,
                            const QList<QKeySequence>& keys = {}) {
        menu->addAction(rollAction(TuneLabels::command(command), keys,
                                   [this, command] { m_noteInput.insertCommand(command); }));
    };
    QMenu* switches = addMenuButton(tr("Switch"));
    for (const auto& [device, key] : {std::pair(melody::SwitchedDevice::Led, Qt::Key_L),
                                      std::pair(melody::SwitchedDevice::Vibrator, Qt::Key_V),
                                      std::pair(melody::SwitchedDevice::Backlight, Qt::Key_K)}) {
        add(switches, melody::DeviceSwitch{device, true}, {key});
        add(switches, melody::DeviceSwitch{device, false}, {Qt::SHIFT | key});
    }
    QMenu* volumes = addMenuButton(tr("Volume Change"));
    add(volumes, melody::VolumeStep::Up, {Qt::Key_Plus});
    add(volumes, melody::VolumeStep::Down, {Qt::Key_Minus});
    volumes->addSeparator();
    for (int level = melody::kMaxVolume; level >= 0; --level)
        add(volumes, melody::Volume{level});
}

void NoteTools::addTransposition() {
    QMenu* menu = addMenuButton(tr("Transpose"));
    const auto addForTarget = [&](const QString& text, QKeyCombination key, int semitones) {
        const auto move = [this, semitones] { m_noteInput.transpose(m_noteInput.target(), semitones); };
        menu->addAction(rollAction(text, {key}, move, Needs::Target));
    };
    const auto addForTune = [&](const QString& text, QKeyCombination key, int semitones) {
        const auto move = [this, semitones] {
            m_noteInput.transpose({0, m_noteInput.document().timeline().size()}, semitones);
        };
        menu->addAction(rollAction(text, {key}, move, Needs::Items));
    };
    addForTarget(tr("Up a Semitone"), Qt::Key_Up, 1);
    addForTarget(tr("Down a Semitone"), Qt::Key_Down, -1);
    addForTarget(tr("Up an Octave"), Qt::CTRL | Qt::Key_Up, 12);
    addForTarget(tr("Down an Octave"), Qt::CTRL | Qt::Key_Down, -12);
    menu->addSeparator();
    addForTune(tr("Whole Tune Up a Semitone"), Qt::SHIFT | Qt::Key_Up, 1);
    addForTune(tr("Whole Tune Down a Semitone"), Qt::SHIFT | Qt::Key_Down, -1);
    addForTune(tr("Whole Tune Up an Octave"), Qt::CTRL | Qt::SHIFT | Qt::Key_Up, 12);
    addForTune(tr("Whole Tune Down an Octave"), Qt::CTRL | Qt::SHIFT | Qt::Key_Down, -12);
}

void NoteTools::addMoves() {
    const auto add = [this](const QString& text, QKeyCombination key, bool forwards) {
        const auto move = [this, forwards] { m_noteInput.moveTarget(forwards); };
        m_menu->addAction(rollAction(text, {key}, move, Needs::Target));
    };
    add(tr("Move Earlier"), Qt::CTRL | Qt::Key_Left, false);
    add(tr("Move Later"), Qt::CTRL | Qt::Key_Right, true);
}

void NoteTools::addClipboard(MelodyClipboard& clipboard) {
    const auto cut = [&clipboard] { clipboard.cut(); };
    const auto copy = [&clipboard] { clipboard.copy(); };
    const auto paste = [&clipboard] { clipboard.paste(QGuiApplication::clipboard()->text()); };
    m_menu->addSeparator();
    addEditButton(rollAction(tr("Cut"), QKeySequence::keyBindings(QKeySequence::Cut), cut, Needs::Target),
                  "cut");
    addEditButton(rollAction(tr("Copy"), QKeySequence::keyBindings(QKeySequence::Copy), copy, Needs::Target),
                  "copy");
    QAction* pasteAction = rollAction(tr("Paste"), QKeySequence::keyBindings(QKeySequence::Paste), paste);
    setToolTipWithKey(pasteAction, tr("Paste notes, iMelody or RTTTL"));
    addEditButton(pasteAction, "paste");
}

void NoteTools::addEditButton(QAction* action, const char* iconName) {
    action->setIcon(icon(QLatin1String(iconName)));
    m_menu->addAction(action);
    m_row->addWidget(toolButton(action));
}

void NoteTools::addEdits() {
    QAction* duplicate = rollAction(
        tr("Duplicate"), {Qt::CTRL | Qt::Key_D}, [this] { m_noteInput.duplicate(); }, Needs::Target);

    const auto eraseAhead = [this] {
        const melody::ItemRange items = m_noteInput.document().selection();
        const bool beforeItem = items.empty() && items.end < m_noteInput.document().timeline().size();
        m_noteInput.erase(beforeItem ? melody::ItemRange::of(items.end) : m_noteInput.target());
    };
    QAction* erase = rollAction(tr("Delete"), {Qt::Key_Delete}, eraseAhead, Needs::Items);
    addEditButton(duplicate, "duplicate");
    addEditButton(erase, "bin");
}

void NoteTools::addZoom() {
    QAction* out = rollAction(tr("Zoom Out"), {Qt::CTRL | Qt::Key_Minus}, [this] { m_roll.zoom(-1); });
    out->setIcon(icon(QStringLiteral("zoom-out")));
    QAction* in = rollAction(tr("Zoom In"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
                             [this] { m_roll.zoom(1); });
    in->setIcon(icon(QStringLiteral("zoom-in")));
    addToolButtons(m_row, {out, in});
}

QMenu* NoteTools::addMenuButton(const QString& title) {
    QMenu* menu = m_menu->addMenu(title);
    QToolButton* button = toolButton("", title);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    // Styles draw the arrow over the text unless there is room to spare.
    button->setMinimumWidth(button->sizeHint().width() + 12);
    m_row->addWidget(button);
    return menu;
}

void NoteTools::addDivider() {
    auto* line = new QFrame;
    line->setFrameStyle(QFrame::VLine | QFrame::Sunken);
    m_row->addSpacing(4);
    m_row->addWidget(line);
    m_row->addSpacing(4);
}

void NoteTools::refresh() {
    const TuneDocument& document = m_noteInput.document();
    setEnabled(document.isValid());
    for (const auto& [action, needs] : m_actions)
        action->setEnabled(document.isValid() && (needs != Needs::Items || document.hasItems()) &&
                           (needs != Needs::Target || !m_noteInput.target().empty()));
    for (int duration = 0; duration <= melody::kShortestDuration; ++duration)
        m_durations[duration]->setChecked(duration == m_noteInput.length().duration);
    for (const auto& [specifier, action] : m_specifiers)
        action->setChecked(specifier == m_noteInput.length().specifier);
}

}  // namespace ems::ui
