#include "app/composer/main_window.h"

#include "app/composer/actions/compare_actions.h"
#include "app/composer/actions/export_actions.h"
#include "app/composer/actions/file_actions.h"
#include "app/composer/actions/insert_actions.h"
#include "app/composer/actions/learn_actions.h"
#include "app/composer/actions/object_actions.h"
#include "app/composer/actions/pdu_edit_actions.h"
#include "app/composer/actions/target_actions.h"
#include "app/composer/counter.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/theme.h"
#include "app/composer/workspace.h"
#include "core/document/recovery/recovery.h"
#include "core/media/render/icons.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/panes/editor/format_actions.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/logs/read_progress_bar.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/tools/handsets/handset_gallery.h"

#include <QActionGroup>
#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QStatusBar>
#include <QToolBar>

namespace ems::ui {

namespace {

constexpr QSize kInitialSize(1280, 800);
constexpr int kWindowFrameMargin = 40;

/// Renders the toolbar's icons on another thread while the rest of the window is built.
void prepareIconsOf(QToolBar& bar) {
    QStringList names;
    for (const QAction* action : bar.actions())
        names << action->icon().name();
    names.removeAll(QString());
    runInBackground(&bar, [names, side = qRound(bar.iconSize().width() * bar.devicePixelRatio())] {
        prepareIcons(names, side);
    });
}

}  // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), m_workspace(new Workspace(this)), m_objectActions(new ObjectActions(*m_workspace)),
      m_recovery(new CrashRecovery(m_workspace->document())) {
    setCentralWidget(m_workspace);
    QToolBar& bar = *addToolBar(tr("Toolbar"));
    bar.setMovable(false);
    bar.setIconSize({20, 20});
    bar.toggleViewAction()->setVisible(false);
    const auto menu = [this](const QString& title) -> QMenu& { return *menuBar()->addMenu(title); };
    QMenu& file = menu(tr("&File"));
    QMenu& edit = menu(tr("&Edit"));
    auto* exportActions = new ExportActions(*m_workspace);
    auto* fileActions = new FileActions(*m_workspace);
    fileActions->addTo(file, bar);
    exportActions->addTo(file, edit);
    fileActions->addToEditMenu(edit);
    file.addSeparator();
    file.addAction(makeAction(this, tr("&Quit"), "", tr("Ctrl+Q"), [this] { close(); }));
    addEditActions(edit, bar);

    (new FormatActions(m_workspace->editor()))->addTo(menu(tr("F&ormat")), bar);
    bar.addSeparator();
    (new InsertActions(*m_workspace))->addTo(menu(tr("&Insert")), bar);
    QMenu& object = menu(tr("O&bject"));
    m_objectActions->addTo(object);
    addContextMenu(object);
    auto* learn = new LearnActions(*this, *m_workspace);
    addMessageActions(menu(tr("Me&ssage")), bar, *learn);
    prepareIconsOf(bar);
    QMenu& experiment = menu(tr("E&xperiment"));
    (new PduEditActions(*m_workspace))->addTo(experiment);
    fileActions->addToExperimentMenu(experiment);
    (new CompareActions(*m_workspace))->addTo(experiment);
    addViewActions(menu(tr("&View")));
    learn->addTo(menu(tr("&Learn")));
    menu(tr("&Help")).addAction(makeAction(this, tr("&About EMS Composer"), "", {}, [this] { showAbout(); }));
    setUpStatusBar();

    connect(&m_workspace->document(), &MessageDocument::fileChanged, this, &MainWindow::updateTitle);
    connect(&m_workspace->document(), &MessageDocument::modifiedChanged, this, &QWidget::setWindowModified);
    updateTitle();
    restoreSize();
    m_workspace->editor().setFocus();
}

void MainWindow::restoreSize() {
    if (restoreGeometry(preferences::kWindowGeometry.value()))
        return;
    resize(kInitialSize.boundedTo(screen()->availableSize()));
    // On a small screen only the window manager knows how much room its frame leaves.
    if (height() + kWindowFrameMargin > screen()->availableSize().height())
        setWindowState(Qt::WindowMaximized);
}

void MainWindow::open(const QString& path, const Problems& notes) {
    m_workspace->document().open(fileSource(path), notes);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_workspace->document().maybeSave());
    if (!event->isAccepted())
        return;
    // A job that ends now must not bring up another question.
    m_workspace->document().suspendBackgroundEdits();
    m_workspace->readProgressBar().stop();
    m_recovery->shutDown();
    preferences::kWindowGeometry.set(saveGeometry());
}

void MainWindow::addEditActions(QMenu& menu, QToolBar& bar) {
    MessageEditor* editor = &m_workspace->editor();
    const auto command = [&](const QString& text, const char* iconName, QKeySequence::StandardKey keys,
                             void (QTextEdit::*run)(), void (QTextEdit::*available)(bool) = nullptr) {
        QAction* action = makeAction(this, text, iconName, keys, [editor, run] { (editor->*run)(); });
        action->setShortcuts(keys);
        action->setEnabled(available == nullptr);
        if (available)
            connect(editor, available, action, &QAction::setEnabled);
        return action;
    };
    const QList<QAction*> history{
        command(tr("&Undo"), "undo", QKeySequence::Undo, &QTextEdit::undo, &QTextEdit::undoAvailable),
        command(tr("&Redo"), "redo", QKeySequence::Redo, &QTextEdit::redo, &QTextEdit::redoAvailable)};
    m_clipboardActions = {
        command(tr("Cu&t"), "", QKeySequence::Cut, &QTextEdit::cut, &QTextEdit::copyAvailable),
        command(tr("&Copy"), "copy", QKeySequence::Copy, &QTextEdit::copy, &QTextEdit::copyAvailable),
        command(tr("&Paste"), "paste", QKeySequence::Paste, &QTextEdit::paste),
        command(tr("Select &All"), "", QKeySequence::SelectAll, &QTextEdit::selectAll)};
    QAction* pduActions = menu.actions().front();
    for (const QList<QAction*>& group : {history, m_clipboardActions}) {
        menu.insertActions(pduActions, group);
        menu.insertSeparator(pduActions);
    }
    bar.addActions(history);
    bar.addSeparator();
}

void MainWindow::addMessageActions(QMenu& menu, QToolBar& bar, LearnActions& learn) {
    menu.addAction(
        makeAction(this, tr("&Options…"), "options", tr("Ctrl+,"), [this] { m_workspace->editOptions(); }));
    (new TargetActions(*m_workspace))->addTo(menu, bar);
    menu.addSeparator();
    menu.addAction(makeAction(this, tr("&Journey…"), "", tr("Ctrl+Shift+J"),
                              [this, &learn] { learn.showJourney(m_workspace->document().message()); }));
}

void MainWindow::addViewActions(QMenu& menu) {
    m_workspace->preview().addActionsTo(menu);
    menu.addAction(makeAction(this, tr("Preview on &Handsets…"), "", Qt::Key_F7, [this] { showHandsets(); }));
    menu.addSeparator();
    menu.addAction(
        makeAction(this, tr("&Next Pane"), "", Qt::Key_F6, [this] { m_workspace->focusNextPane(); }));
    menu.addAction(
        makeAction(this, tr("Show P&roblems"), "", Qt::Key_F8, [this] { m_workspace->showProblems(); }));
    menu.addSeparator();
    addSoundFontActions(*menu.addMenu(tr("Sound&Font")));
    QMenu* themes = menu.addMenu(tr("&Theme"));
    auto* group = new QActionGroup(this);
    for (const QString& name : {tr("&System"), tr("&Light"), tr("&Dark")}) {
        const auto theme = static_cast<preferences::Theme>(group->actions().size());
        QAction* action = group->addAction(themes->addAction(name, this, [theme] {
            preferences::kTheme.set(static_cast<int>(theme));
            applyTheme(theme);
        }));
        action->setCheckable(true);
        action->setChecked(theme == preferences::theme());
    }
}

void MainWindow::showHandsets() {
    MessageDocument& document = m_workspace->document();
    if (!m_handsets) {
        m_handsets = new HandsetGallery(m_workspace);
        connect(&document, &MessageDocument::snapshotChanged, m_handsets, [this, &document] {
            if (m_handsets->isVisible())
                m_handsets->setMessage(document.snapshot()->decoded);
        });
    }
    m_handsets->setMessage(document.snapshot()->decoded);
    m_handsets->show();
    m_handsets->activateWindow();
}

void MainWindow::addSoundFontActions(QMenu& menu) {
    const auto use = [this](const QString& path) {
        preferences::kSoundFont.set(path);
        m_workspace->player().setSoundFont(path);
    };
    QAction* packaged = menu.addAction(tr("&Packaged"), this, [use] { use({}); });
    QAction* customAction = menu.addAction(tr("&Another…"), this, [this, use] {
        if (const QString path =
                askFileToOpen(this, tr("Choose a SoundFont"), filterFor(tr("SoundFonts"), {"sf2", "sf3"}));
            !path.isEmpty())
            use(path);
    });
    packaged->setCheckable(true);
    customAction->setCheckable(true);
    connect(&menu, &QMenu::aboutToShow, this, [packaged, customAction] {
        packaged->setChecked(preferences::kSoundFont.value().isEmpty());
        customAction->setChecked(!packaged->isChecked());
    });
    m_workspace->player().setSoundFont(preferences::kSoundFont.value());
}

void MainWindow::addContextMenu(QMenu& objectMenu) {
    MessageEditor* editor = &m_workspace->editor();
    editor->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(editor, &QWidget::customContextMenuRequested, this, [this, editor, &objectMenu](QPoint point) {
        QMenu menu;
        if (m_objectActions->currentObject()) {
            menu.addActions(objectMenu.actions());
            menu.addSeparator();
        }
        menu.addActions(m_clipboardActions);
        menu.exec(editor->viewport()->mapToGlobal(point));
    });
}

/// The counter on the left; on the right what was just done, or what the selected character or object costs.
void MainWindow::setUpStatusBar() {
    QLabel* counter = heading({});
    QLabel* status = new ElidedLabel;
    counter->setObjectName("counter");
    counter->setAccessibleName(tr("Counter"));
    counter->setContentsMargins(6, 0, 12, 0);
    statusBar()->addPermanentWidget(counter);
    statusBar()->addPermanentWidget(status, 1);
    const auto showCaretCost = [this, status] {
        const MessageEditor& editor = m_workspace->editor();
        const ContentRange range = editor.selectedRange();
        const bool single = range.end - range.begin <= 1 && range.end > 0;
        status->setText(single ? editor.marks()
                                     .toolTipAt(static_cast<int>(range.end - 1))
                                     .replace(u'\n', QStringLiteral(". "))
                               : QString());
    };
    MessageDocument& document = m_workspace->document();
    connect(&document, &MessageDocument::snapshotChanged, counter, [&document, counter, showCaretCost] {
        counter->setText(counterText(*document.snapshot()));
        showCaretCost();
    });
    connect(&m_workspace->editor(), &QTextEdit::cursorPositionChanged, status, showCaretCost);
    connect(m_workspace, &Workspace::statusMessage, status, &QLabel::setText);
}

void MainWindow::updateTitle() {
    setWindowTitle(tr("%1[*] – EMS Composer")
                       .arg(QString(m_workspace->document().title())
                                .replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"))));
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About EMS Composer"),
                       tr("EMS Composer %1\n\nWrites and explains rich SMS: the Enhanced Messaging Service "
                          "of 3GPP TS 23.040.\n\n"
                          "Free software under the MIT licence.")
                           .arg(QApplication::applicationVersion()));
}

}  // namespace ems::ui
