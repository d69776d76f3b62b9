#include "widgets/panes/logs/message_list.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScopedValueRollback>
#include <QStackedWidget>
#include <QTableView>

namespace ems::ui {

namespace {

/// The filter's items are "All", each of these states, and "Bad lines".
constexpr std::array kFilterStates{MessageState::Complete, MessageState::PartsMissing, MessageState::Faulty};
constexpr int kBadLinesFilter = kFilterStates.size() + 1;

}  // namespace

MessageList::MessageList(QWidget* parent)
    : QWidget(parent), m_search(new QLineEdit), m_filter(new QComboBox), m_count(new QLabel),
      m_pages(new QStackedWidget), m_table(new QTableView), m_badLines(new QListWidget),
      m_model(new MessageModel(devicePixelRatioF(), this)),
      m_job([this](SearchResult result) { showSearchResult(std::move(result)); }) {
    m_search->setAccessibleName(tr("Search the messages"));
    m_search->setPlaceholderText(tr("Search text or address"));
    m_search->setClearButtonEnabled(true);
    m_search->installEventFilter(this);
    m_filter->setAccessibleName(tr("Show"));
    m_filter->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_count->setForegroundRole(QPalette::PlaceholderText);
    m_badLines->setAccessibleName(tr("Bad lines"));
    m_badLines->setWordWrap(true);
    m_badLines->setResizeMode(QListView::Adjust);
    m_badLines->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_badLines->setAlternatingRowColors(true);
    setUpTable();
    m_pages->addWidget(m_table);
    m_pages->addWidget(m_badLines);
    setFocusProxy(m_table);

    auto* topRow = new QHBoxLayout;
    topRow->addWidget(m_search, 1);
    topRow->addWidget(m_count);
    topRow->addWidget(m_filter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 0, 6);
    layout->setSpacing(6);
    layout->addLayout(topRow);
    layout->addWidget(m_pages, 1);

    connect(m_search, &QLineEdit::textChanged, this, &MessageList::search);
    connect(m_filter, &QComboBox::currentIndexChanged, this, &MessageList::search);
    hide();
}

/// A table view is used, not a tree view: with uniform row heights it never queries rows that are out of
/// view.
void MessageList::setUpTable() {
    m_table->setModel(m_model);
    m_table->setAccessibleName(tr("Messages"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(0);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    QHeaderView& header = *m_table->horizontalHeader();
    header.setStretchLastSection(true);
    header.setHighlightSections(false);
    header.setSectionsClickable(false);
    header.setDefaultAlignment(Qt::AlignLeft);
    const auto fit = [&](int column, const QString& text) {
        header.resizeSection(column, fontMetrics().horizontalAdvance(text) + 10);
    };
    fit(MessageModel::StateColumn, tr("%1 of %2 parts").arg(10).arg(100));
    fit(MessageModel::LineColumn, QStringLiteral("000000"));
    fit(MessageModel::AddressColumn, QStringLiteral("+000000000000"));

    const QItemSelectionModel* selection = m_table->selectionModel();
    connect(selection, &QItemSelectionModel::selectionChanged, this, [this] {
        Q_EMIT selectionChanged();
        const QItemSelection rows = m_table->selectionModel()->selection();
        if (!m_settingCurrent && rows.size() == 1 && rows.front().height() == 1)
            Q_EMIT messageSelected(m_model->messageAt(rows.front().top()));
    });
}

/// Within the list, the window's key for Find searches the log.
bool MessageList::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride ||
        !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Find))
        return QWidget::event(event);
    focusSearch();
    event->accept();
    return true;
}

void MessageList::setLog(LogPtr log) {
    m_model->setMessages(nullptr, {});
    // Freeing a long log takes milliseconds.
    workerPool()->start([old = std::exchange(m_log, std::move(log))] {});
    setVisible(m_log != nullptr);
    m_badLines->clear();
    if (m_log) {
        const QSignalBlocker searchBlocker(m_search);
        const QSignalBlocker filterBlocker(m_filter);
        m_search->clear();
        fillFilter();
        search();
    }
    Q_EMIT selectionChanged();
}

void MessageList::fillFilter() {
    const auto add = [this](const QString& name, std::size_t count) {
        m_filter->addItem(tr("%1 (%L2)").arg(name).arg(count));
    };
    m_filter->clear();
    add(tr("All"), m_log->messageCount());
    for (const MessageState state : kFilterStates)
        add(translated(nameOf(state)), m_log->messageCount(state));
    if (!m_log->problems.empty())
        m_filter->addItem(tr("Bad lines"));
    m_filter->setCurrentIndex(m_log->messageCount() == 0 ? kBadLinesFilter : 0);
}

void MessageList::fillBadLines() {
    std::map<Severity, QIcon> icons;
    for (const Problem& problem : m_log->problems) {
        QIcon& cachedIcon = icons[problem.severity];
        if (cachedIcon.isNull())
            cachedIcon = severityIcon(problem.severity, 16, devicePixelRatioF());
        m_badLines->addItem(new QListWidgetItem(cachedIcon, translated(problem)));
    }
}

void MessageList::search() {
    const int filter = m_filter->currentIndex();
    const bool badLines = filter == kBadLinesFilter;
    m_pages->setCurrentIndex(badLines ? 1 : 0);
    m_search->setEnabled(!badLines);
    setFocusProxy(m_pages->currentWidget());
    m_count->setVisible(!badLines && !m_search->text().isEmpty());
    if (badLines && m_badLines->count() == 0)
        fillBadLines();
    if (badLines || !m_log)
        return;
    const auto state = filter > 0 ? std::optional(kFilterStates[filter - 1]) : std::nullopt;
    m_job.run([log = m_log, query = m_search->text(), state] {
        return SearchResult{log, log->find(query, state)};
    });
}

void MessageList::showSearchResult(SearchResult result) {
    if (result.log != m_log)
        return;
    m_count->setText(tr("%L1 found").arg(result.messages.size()));
    m_model->setMessages(std::move(result.log), std::move(result.messages));
    setCurrent(m_current);
    Q_EMIT selectionChanged();
}

void MessageList::setCurrent(std::size_t message) {
    m_current = message;
    const QScopedValueRollback guard(m_settingCurrent, true);
    const QModelIndex index = m_model->indexOf(message);
    if (selectedPair() && m_table->selectionModel()->isSelected(index))
        return;
    m_table->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                          QItemSelectionModel::Rows);
    m_table->scrollTo(index);
}

std::optional<std::array<std::size_t, 2>> MessageList::selectedPair() const {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom() && rows.size() <= 2; ++row)
            rows.push_back(row);
    if (rows.size() != 2)
        return std::nullopt;
    std::ranges::sort(rows);
    return std::array{m_model->messageAt(rows[0]), m_model->messageAt(rows[1])};
}

void MessageList::focusSearch() {
    m_search->setFocus();
    m_search->selectAll();
}

/// Enter or Down in the search box opens the first match.
bool MessageList::eventFilter(QObject*, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Down)
        return false;
    m_job.finish();
    m_table->selectRow(0);
    m_table->setFocus();
    return true;
}

}  // namespace ems::ui
