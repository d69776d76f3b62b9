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

namespace ems::ui {

/// The messages of a log, to be searched and filtered by state, and the lines that were no PDU.
class MessageList : public QWidget {
    Q_OBJECT

public:
    explicit MessageList(QWidget* parent = nullptr);

    /// With null the list hides.
    void setLog(LogPtr log);

    /// Marks the message that the window shows, without choosing it again.
    void setCurrent(std::size_t message);

    /// The first two of those that are selected, if there are exactly two.
    std::optional<std::array<std::size_t, 2>> selectedPair() const;
    void focusSearch();

Q_SIGNALS:
    void chosen(std::size_t message);
    void selectionChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Found {
        LogPtr log;
        std::vector<std::size_t> messages;
    };

    void setUpTable();
    void fillFilter();
    void fillBadLines();
    void search();
    void showFound(Found found);

    QLineEdit* m_search;
    QComboBox* m_filter;
    QLabel* m_count;
    QStackedWidget* m_pages;
    QTableView* m_table;
    QListWidget* m_badLines;
    MessageModel* m_model;
    LogPtr m_log;
    LatestJob<Found> m_job;
    std::size_t m_current = 0;
    bool m_marking = false;
};

}  // namespace ems::ui
