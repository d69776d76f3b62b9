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
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStackedWidget>
#include <QTableView>
#include <QToolButton>

namespace ems::ui {

namespace {

/// The filter's items are "All", each of these states, and "Bad lines".
constexpr std::array kFilterStates{MessageState::Complete, MessageState::PartsMissing, MessageState::Faulty,
                                   MessageState::Garbled};
constexpr int kBadLinesFilter = kFilterStates.size() + 1;

}  // namespace

MessageList::MessageList(QWidget* parent)
    : QWidget(parent), m_search(new QLineEdit), m_filter(new QComboBox), m_count(new QLabel),
      m_sortButton(new QToolButton), m_relativeButton(new QToolButton), m_pages(new QStackedWidget),
      m_table(new QTableView), m_badLines(new QListWidget),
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
    m_relativeButton->setObjectName("relative");
    m_relativeButton->setMinimumWidth(1);  // Its text is elided, and does not widen the pane.
    setUpTable();
    setUpSorting();
    m_pages->addWidget(m_table);
    m_pages->addWidget(m_badLines);
    setFocusProxy(m_table);

    auto* topRow = new QHBoxLayout;
    topRow->addWidget(m_search, 1);
    topRow->addWidget(m_count);
    topRow->addWidget(m_filter);
    topRow->addWidget(m_sortButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 0, 6);
    layout->setSpacing(6);
    layout->addLayout(topRow);
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_relativeButton, 0, Qt::AlignLeft);

    connect(m_relativeButton, &QToolButton::clicked, this, &MessageList::goToRelative);
    connect(m_table, &QTableView::doubleClicked, this, &MessageList::goToRelative);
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
    header.setHighlightSections(false);
    header.setSectionsMovable(true);
    m_table->viewport()->installEventFilter(this);
    header.setDefaultAlignment(Qt::AlignLeft);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);

    const QItemSelectionModel* selection = m_table->selectionModel();
    connect(selection, &QItemSelectionModel::selectionChanged, this, [this] {
        Q_EMIT selectionChanged();
        const QItemSelection rows = m_table->selectionModel()->selection();
        if (!m_settingCurrent && rows.size() == 1 && rows.front().height() == 1)
            Q_EMIT messageSelected(m_model->messageAt(rows.front().top()));
    });
}

/// A click on a column's title sorts. The menu does the same for the keyboard.
void MessageList::setUpSorting() {
    QHeaderView* header = m_table->horizontalHeader();
    header->setSortIndicator(MessageModel::LineColumn, Qt::AscendingOrder);
    header->setSortIndicatorShown(true);
    connect(header, &QHeaderView::sortIndicatorChanged, this, &MessageList::search);

    auto* menu = new QMenu(m_sortButton);
    m_sortButton->setText(tr("Sort"));
    m_sortButton->setMenu(menu);
    m_sortButton->setPopupMode(QToolButton::InstantPopup);
    m_sortButton->setAutoRaise(true);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, header] {
        const int current = header->sortIndicatorSection();
        const bool descending = header->sortIndicatorOrder() == Qt::DescendingOrder;
        const auto add = [&](const QString& text, bool checked, int column, Qt::SortOrder order) {
            QAction* action = menu->addAction(text, header, [=] { header->setSortIndicator(column, order); });
            action->setCheckable(true);
            action->setChecked(checked);
        };
        menu->clear();
        for (int column = 0; column < MessageModel::Columns; ++column)
            if (!header->isSectionHidden(column))
                add(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(),
                    column == current, column, header->sortIndicatorOrder());
        menu->addSeparator();
        add(tr("Descending"), descending, current, descending ? Qt::AscendingOrder : Qt::DescendingOrder);
    });
}

/// A column is as wide as the first rows and the last need, and is hidden if it would tell nothing.
void MessageList::fitColumns() {
    constexpr int kMeasuredRows = 60;
    constexpr int kMargin = 12;
    constexpr int kIconRoom = 20;
    QHeaderView& header = *m_table->horizontalHeader();
    header.setSectionHidden(MessageModel::StateColumn,
                            m_log->messageCount(MessageState::Complete) == m_log->messageCount());
    header.setSectionHidden(MessageModel::TimeColumn, !m_log->hasTimes());
    header.setSectionHidden(MessageModel::StatusColumn, !m_log->hasStatuses());
    std::array<int, MessageModel::Columns> widths{};
    const auto measure = [&](int column, const QString& text) {
        widths[column] = std::max(widths[column], fontMetrics().horizontalAdvance(text));
    };
    const int rows = m_model->rowCount();
    for (int row = 0; row < rows; row = row + 1 == kMeasuredRows ? std::max(row + 1, rows - 1) : row + 1)
        for (int column = 0; column < MessageModel::Columns; ++column)
            measure(column, m_model->index(row, column).data().toString());
    if (m_log->messageCount(MessageState::PartsMissing) > 0)
        measure(MessageModel::StateColumn, tr("%1 of %2 parts").arg(10).arg(10));
    widths[MessageModel::StateColumn] += kIconRoom;
    for (int column = 0; column < MessageModel::Columns; ++column)
        header.resizeSection(column, std::max(widths[column] + kMargin, header.sectionSizeHint(column)));
    stretchTextColumn();
}

/// QHeaderView::Stretch would shrink the text to nothing before the table scrolls.
void MessageList::stretchTextColumn() {
    constexpr int kMinCharacters = 20;
    QHeaderView& header = *m_table->horizontalHeader();
    const int others = header.length() - header.sectionSize(MessageModel::TextColumn);
    header.resizeSection(
        MessageModel::TextColumn,
        std::max(m_table->viewport()->width() - others, kMinCharacters * fontMetrics().averageCharWidth()));
}

void MessageList::showRelative() {
    m_relativeButton->setVisible(m_log && m_log->hasStatuses());
    m_relative.reset();
    if (!m_log || m_model->rowCount() == 0) {
        m_relativeButton->setEnabled(false);
        return;
    }
    QString text = tr("No report is tied to this message");
    if (const ReportLink* link = m_log->reportLinks().linkOf(m_current)) {
        m_relative = link->message;
        text = tr("Go to what this reports on, at %1").arg(m_model->placeOf(*m_relative));
    } else if (const auto reports = m_log->reportLinks().reportsOn(m_current); !reports.empty()) {
        m_relative = reports.back().report;
        text = tr("Go to its last report, at %1").arg(m_model->placeOf(*m_relative));
    }
    m_relativeButton->setText(text);
    m_relativeButton->setEnabled(m_relative.has_value());
    m_model->markRelatives(m_current, blend(palette().base().color(), palette().highlight().color(), 0.2));
}

void MessageList::goToRelative() {
    if (!m_relative)
        return;
    const std::size_t relative = *m_relative;
    if (!m_model->indexOf(relative).isValid()) {
        m_search->clear();
        m_filter->setCurrentIndex(0);
    }
    Q_EMIT messageSelected(relative);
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
        const QSignalBlocker headerBlocker(m_table->horizontalHeader());
        m_table->horizontalHeader()->setSortIndicator(MessageModel::LineColumn, Qt::AscendingOrder);
        m_search->clear();
        m_columnsFitted = false;
        m_filter->clear();
        fillFilter();
        m_filter->setCurrentIndex(m_log->messageCount() == 0 && !m_log->isLive() ? kBadLinesFilter : 0);
        search();
    }
    Q_EMIT selectionChanged();
}

void MessageList::updateLog(LogPtr log) {
    workerPool()->start([old = std::exchange(m_log, std::move(log))] {});
    const QSignalBlocker blocker(m_filter);
    fillFilter();
    m_badLines->clear();
    m_columnsFitted = false;
    m_keepPosition = true;
    search();
    m_badLines->scrollToBottom();
}

/// It changes the items in place, since the user may have the box open while a live log grows.
void MessageList::fillFilter() {
    const auto withCount = [](const QString& name, std::size_t count) {
        return tr("%1 (%L2)").arg(name).arg(count);
    };
    QStringList items{withCount(tr("All"), m_log->messageCount())};
    for (const MessageState state : kFilterStates)
        items << withCount(translated(nameOf(state)), m_log->messageCount(state));
    if (m_log->isLive())
        items << tr("Connections");
    else if (!m_log->problems.empty())
        items << tr("Bad lines");
    for (int index = 0; index < items.size(); ++index) {
        if (index < m_filter->count())
            m_filter->setItemText(index, items[index]);
        else
            m_filter->addItem(items[index]);
    }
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
    m_sortButton->setEnabled(!badLines);
    setFocusProxy(m_pages->currentWidget());
    m_count->setVisible(!badLines && !m_search->text().isEmpty());
    if (badLines && m_badLines->count() == 0)
        fillBadLines();
    if (badLines || !m_log)
        return;
    const auto state = filter > 0 ? std::optional(kFilterStates[filter - 1]) : std::nullopt;
    const QHeaderView& header = *m_table->horizontalHeader();
    const MessageSorting sorting{static_cast<MessageSortKey>(header.sortIndicatorSection()),
                                 header.sortIndicatorOrder() == Qt::DescendingOrder};
    m_job.run([log = m_log, query = m_search->text(), state, sorting] {
        SearchResult result{log, log->find(query, state)};
        result.order = sortMessages(*log, result.messages, sorting);
        return result;
    });
}

void MessageList::showSearchResult(SearchResult result) {
    if (result.log != m_log)
        return;
    const int position = m_table->verticalScrollBar()->value();
    m_count->setText(tr("%L1 found").arg(result.messages.size()));
    m_model->setMessages(std::move(result.log), std::move(result.messages), std::move(result.order));
    if (!std::exchange(m_columnsFitted, true))
        fitColumns();
    const bool showsNewest = m_current == m_log->lastMessage();
    setCurrent(m_current);
    if (std::exchange(m_keepPosition, false) && !showsNewest)
        m_table->verticalScrollBar()->setValue(position);
    Q_EMIT selectionChanged();
}

void MessageList::setCurrent(std::size_t message) {
    m_current = message;
    showRelative();
    const QScopedValueRollback guard(m_settingCurrent, true);
    const QModelIndex index = m_model->indexOf(message);
    if (selectedPair() && m_table->selectionModel()->isSelected(index))
        return;
    const int across = m_table->horizontalScrollBar()->value();
    m_table->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                          QItemSelectionModel::Rows);
    m_table->scrollTo(index);
    m_table->horizontalScrollBar()->setValue(across);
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
bool MessageList::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_search) {
        if (event->type() == QEvent::Resize)
            stretchTextColumn();
        return false;
    }
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Down)
        return false;
    m_job.finish();
    m_table->selectRow(0);
    m_table->setFocus();
    return true;
}

}  // namespace ems::ui
