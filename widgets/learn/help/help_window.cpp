#include "widgets/learn/help/help_window.h"

#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/learn/help/key_list.h"
#include "widgets/learn/help/manual.h"
#include "widgets/learn/help/manual_browser.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>
#include <QScrollBar>
#include <QSplitter>
#include <QToolButton>
#include <QTreeWidget>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr QSize kHelpSize(1120, 680);
constexpr int kSidebarWidth = 290;
constexpr int kUrlRole = Qt::UserRole;

QString keysPage() {
    return QStringLiteral("keys.md");
}

QToolButton* historyButton(QAction* action) {
    action->setEnabled(false);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->text());
    button->setAutoRaise(true);
    return button;
}

}  // namespace

HelpWindow& HelpWindow::of(QWidget& window) {
    auto* help = window.findChild<HelpWindow*>(QString(), Qt::FindDirectChildrenOnly);
    return help ? *help : *new HelpWindow(window);
}

HelpWindow::HelpWindow(QWidget& window)
    : QDialog(&window), m_browser(new ManualBrowser), m_query(new QLineEdit), m_contents(new QTreeWidget),
      m_hits(new QListWidget) {
    setWindowTitle(tr("Help"));
    auto* splitter = new QSplitter;
    splitter->addWidget(createSidebar());
    splitter->addWidget(m_browser);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({kSidebarWidth, kHelpSize.width() - kSidebarWidth});
    (new QVBoxLayout(this))->addWidget(splitter);
    resize(kHelpSize.boundedTo(window.screen()->availableSize()));

    addAction(makeAction(this, tr("Search the manual"), "", QKeySequence::Find, [this] {
        m_query->setFocus();
        m_query->selectAll();
    }));
    connect(m_query, &QLineEdit::textChanged, this, &HelpWindow::search);
    connect(m_browser, &QTextBrowser::sourceChanged, this, &HelpWindow::followPage);
    connect(m_contents, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item)
            m_browser->showPage(item->data(0, kUrlRole).toUrl());
    });
    connect(m_hits, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (!item)
            return;
        m_browser->showPage(item->data(kUrlRole).toUrl());
        m_browser->highlightWords(m_query->text().simplified().split(u' '));
    });
}

QWidget* HelpWindow::createSidebar() {
    QAction* back = makeAction(this, tr("Previous page"), "move-left", QKeySequence::Back,
                               [this] { m_browser->backward(); });
    QAction* forward = makeAction(this, tr("Next page"), "move-right", QKeySequence::Forward,
                                  [this] { m_browser->forward(); });
    connect(m_browser, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    connect(m_browser, &QTextBrowser::forwardAvailable, forward, &QAction::setEnabled);

    m_query->setPlaceholderText(tr("Search the manual"));
    m_query->setAccessibleName(m_query->placeholderText());
    m_contents->setAccessibleName(tr("Contents"));
    m_contents->setHeaderHidden(true);
    m_contents->setRootIsDecorated(false);
    m_contents->setIndentation(12);
    fillContents();
    m_hits->setAccessibleName(tr("Search results"));
    m_hits->setWordWrap(true);
    m_hits->setSpacing(3);
    m_hits->setAlternatingRowColors(true);
    m_hits->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_hits->hide();

    auto* row = new QWidget;
    addRowTo(row, {historyButton(back), historyButton(forward), m_query});
    auto* sidebar = new QWidget;
    auto* column = new QVBoxLayout(sidebar);
    column->setContentsMargins({});
    column->addWidget(row);
    column->addWidget(m_contents);
    column->addWidget(m_hits);
    return sidebar;
}

void HelpWindow::fillContents() {
    const auto link = [](QTreeWidgetItem* item, const QString& title, const QUrl& url) {
        item->setText(0, title);
        item->setData(0, kUrlRole, url);
    };
    link(new QTreeWidgetItem(m_contents), tr("Contents"), manualUrl(QStringLiteral("README.md")));
    link(new QTreeWidgetItem(m_contents), tr("Keys"), manualUrl(keysPage()));
    QFont bold;
    bold.setBold(true);
    QTreeWidgetItem* part = nullptr;
    for (const ManualPage& page : manualContents()) {
        if (!part || part->text(0) != page.part) {
            part = new QTreeWidgetItem(m_contents, {page.part});
            part->setFont(0, bold);
        }
        link(new QTreeWidgetItem(part), page.title, page.url);
    }
    m_contents->expandAll();
}

void HelpWindow::showPage(const QString& name) {
    m_query->clear();
    show();
    m_browser->addPage(manualUrl(keysPage()), keyListOf(*parentWidget()));
    m_browser->showPage(manualUrl(name));
    m_query->setFocus();
    raise();
    activateWindow();
}

void HelpWindow::showKeys() {
    showPage(keysPage());
}

void HelpWindow::search() {
    const bool searching = !m_query->text().trimmed().isEmpty();
    m_contents->setVisible(!searching);
    m_hits->setVisible(searching);
    m_hits->clear();
    if (!searching)
        return;
    for (const ManualHit& hit : searchManual(m_query->text()))
        (new QListWidgetItem(hit.title + u'\n' + hit.excerpt, m_hits))->setData(kUrlRole, hit.url);
    if (m_hits->count() == 0)
        (new QListWidgetItem(tr("No page has all these words. The manual is in English."), m_hits))
            ->setFlags(Qt::NoItemFlags);
}

void HelpWindow::followPage(const QUrl& url) {
    const QSignalBlocker blocker(m_contents);
    for (QTreeWidgetItemIterator item(m_contents); *item; ++item)
        if ((*item)->data(0, kUrlRole).toUrl() == url.adjusted(QUrl::RemoveFragment))
            m_contents->setCurrentItem(*item);
}

/// The search field passes on the keys that it has no use for.
void HelpWindow::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int step = isEnter(key) ? 1 : arrowKeyDirection(key).y();
    if (m_query->hasFocus() && step != 0 && m_hits->count() > 0)
        m_hits->setCurrentRow(std::clamp(m_hits->currentRow() + step, 0, m_hits->count() - 1));
    else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp)
        m_browser->verticalScrollBar()->triggerAction(key == Qt::Key_PageDown
                                                          ? QAbstractSlider::SliderPageStepAdd
                                                          : QAbstractSlider::SliderPageStepSub);
    else
        QDialog::keyPressEvent(event);
}

}  // namespace ems::ui
