#pragma once

#include "core/platform/jobs/latest_job.h"
#include "widgets/panes/logs/message_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QStackedWidget;
class QTableView;
class QToolButton;

namespace ems::ui {

/// Lists the messages of a log, with a search box, a state filter and sorting, and the lines that are not
/// valid PDUs.
class MessageList : public QWidget {
    Q_OBJECT

public:
    explicit MessageList(QWidget* parent = nullptr);

    /// A null log hides the list.
    void setLog(LogPtr log);
    /// Replaces a live log with a later one, and keeps the search, the filter and the order.
    void updateLog(LogPtr log);

    /// Selects the message that the window shows, without emitting messageSelected().
    void setCurrent(std::size_t message);

    /// The selected messages, if exactly two are selected.
    std::optional<std::array<std::size_t, 2>> selectedPair() const;
    void focusSearch();

Q_SIGNALS:
    void messageSelected(std::size_t message);
    void selectionChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

protected:
    bool event(QEvent* event) override;

private:
    struct SearchResult {
        LogPtr log;
        MessageSet messages;
        std::vector<std::uint32_t> order;
    };

    void setUpTable();
    void setUpSorting();
    void fitColumns();
    void stretchTextColumn();
    void showRelative();
    void goToRelative();
    void fillFilter();
    void fillBadLines();
    void search();
    void showSearchResult(SearchResult result);

    QLineEdit* m_search;
    QComboBox* m_filter;
    QLabel* m_count;
    QToolButton* m_sortButton;
    QToolButton* m_relativeButton;
    QStackedWidget* m_pages;
    QTableView* m_table;
    QListWidget* m_badLines;
    MessageModel* m_model;
    LogPtr m_log;
    LatestJob<SearchResult> m_job;
    std::size_t m_current = 0;
    std::optional<std::size_t>
        m_relative;  ///< What the current message reports on, or the last report on it.
    bool m_columnsFitted = false;
    bool m_settingCurrent = false;
    bool m_keepPosition = false;  ///< The next result comes from updateLog(), and must not move the view.
};

}  // namespace ems::ui
