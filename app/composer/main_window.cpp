#include "app/composer/main_window.h"

#include "app/composer/actions/compare_actions.h"
#include "app/composer/actions/edit_actions.h"
#include "app/composer/actions/export_actions.h"
#include "app/composer/actions/file_actions.h"
#include "app/composer/actions/help_actions.h"
#include "app/composer/actions/insert_actions.h"
#include "app/composer/actions/layout_actions.h"
#include "app/composer/actions/learn_actions.h"
#include "app/composer/actions/merge_actions.h"
#include "app/composer/actions/object_actions.h"
#include "app/composer/actions/pdu_edit_actions.h"
#include "app/composer/actions/split_actions.h"
#include "app/composer/actions/target_actions.h"
#include "app/composer/actions/view_actions.h"
#include "app/composer/listener_bar.h"
#include "app/composer/preferences.h"
#include "app/composer/status_bar.h"
#include "app/composer/workspace.h"
#include "core/document/recovery/recovery.h"
#include "core/media/render/icons.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/format_actions.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/logs/read_progress_bar.h"
#include "widgets/panes/preview/preview_panel.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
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
    : QMainWindow(parent), m_workspace(new Workspace(this)),
      m_recovery(new CrashRecovery(m_workspace->document())) {
    setCentralWidget(m_workspace);
    addMenus();
    connect(&m_workspace->document(), &MessageDocument::fileChanged, this, &MainWindow::updateTitle);
    connect(&m_workspace->document(), &MessageDocument::modifiedChanged, this, &QWidget::setWindowModified);
    updateTitle();
    restoreSize();
    m_workspace->panes().loadLayout();
    if (m_workspace->panes().isShown(PaneId::Editor))
        m_workspace->editor().setFocus();
}

void MainWindow::addMenus() {
    QToolBar& bar = *addToolBar(tr("Toolbar"));
    bar.setMovable(false);
    bar.setIconSize({20, 20});
    bar.toggleViewAction()->setVisible(false);
    const auto menu = [this](const QString& title) -> QMenu& { return *menuBar()->addMenu(title); };
    QMenu& file = menu(tr("&File"));
    QMenu& edit = menu(tr("&Edit"));
    auto* fileActions = new FileActions(*m_workspace);
    auto* editActions = new EditActions(*m_workspace);
    fileActions->addTo(file, bar);
    editActions->addTo(edit, bar);
    (new ExportActions(*m_workspace))->addTo(file, edit);
    (new MergeActions(*m_workspace))->addTo(file);
    (new ListenerBar(*m_workspace))->addTo(file);
    fileActions->addToEditMenu(edit);
    addWindowActions(file);

    (new FormatActions(m_workspace->editor()))->addTo(menu(tr("F&ormat")), bar);
    bar.addSeparator();
    (new InsertActions(*m_workspace))->addTo(menu(tr("&Insert")), bar);
    QMenu& object = menu(tr("O&bject"));
    auto* objectActions = new ObjectActions(*m_workspace);
    objectActions->addTo(object);
    QMenu& message = menu(tr("Me&ssage"));
    auto* split = new SplitActions(*m_workspace);
    split->addTo(message, bar);
    editActions->addContextMenu(*objectActions, object, split->cutHereAction());
    m_learn = new LearnActions(*this, *m_workspace);
    addMessageActions(message, bar, *m_learn);
    prepareIconsOf(bar);
    QMenu& experiment = menu(tr("E&xperiment"));
    (new PduEditActions(*m_workspace))->addTo(experiment);
    fileActions->addToExperimentMenu(experiment);
    (new CompareActions(*m_workspace))->addTo(experiment);

    QMenu& view = menu(tr("&View"));
    auto* status = new StatusBar(*m_workspace);
    setStatusBar(status);
    status->addActionsTo(view);
    view.addSeparator();
    (new ViewActions(*m_workspace))->addTo(view);
    (new LayoutActions(m_workspace->panes()))->addTo(menu(tr("&Window")), *menuBar());
    m_learn->addTo(menu(tr("&Learn")));
    QMenu& help = menu(tr("&Help"));
    (new HelpActions(*this))->addTo(help);
    help.addAction(makeAction(this, tr("&About EMS Composer"), "", {}, [this] { showAbout(); }));
}

void MainWindow::addWindowActions(QMenu& fileMenu) {
    fileMenu.insertAction(fileMenu.actions().at(1), makeAction(this, tr("New &Window"), "", tr("Ctrl+Alt+N"),
                                                               [this] { openAnotherWindow(); }));
    fileMenu.addSeparator();
    fileMenu.addAction(makeAction(this, tr("&Close Window"), "", tr("Ctrl+W"), [this] { close(); }));
    fileMenu.addAction(makeAction(this, tr("&Quit"), "", tr("Ctrl+Q"), QApplication::closeAllWindows));
}

void MainWindow::setRecoveryFolder(const QString& folder) {
    m_recoveryFolder = folder;
    m_recovery->setFolder(folder);
}

void MainWindow::openAnotherWindow() {
    m_workspace->panes().saveLayout();
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    if (!m_recoveryFolder.isEmpty())
        window->setRecoveryFolder(m_recoveryFolder);
    window->setWindowState(Qt::WindowNoState);
    const QRect frame = frameGeometry().translated(kCascadeOffset) & screen()->availableGeometry();
    window->resize(frame.size() - (frameSize() - size()));
    window->move(frame.topLeft());
    window->show();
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
    event->setAccepted(m_learn->maybeSaveLesson() && m_workspace->document().maybeSave());
    if (!event->isAccepted())
        return;
    // A job that ends now must not bring up another question.
    m_workspace->document().suspendBackgroundEdits();
    m_workspace->readProgressBar().stop();
    m_workspace->preview().stop();
    m_recovery->shutDown();
    preferences::kWindowGeometry.set(saveGeometry());
    m_workspace->panes().saveLayout();
}

void MainWindow::addMessageActions(QMenu& menu, QToolBar& bar, LearnActions& learn) {
    menu.addSeparator();
    menu.addAction(
        makeAction(this, tr("&Options…"), "options", tr("Ctrl+,"), [this] { m_workspace->editOptions(); }));
    (new TargetActions(*m_workspace))->addTo(menu, bar);
    menu.addSeparator();
    menu.addAction(
        makeAction(this, tr("&Journey…"), "", tr("Ctrl+Shift+J"), [&learn] { learn.showJourney(); }));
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
