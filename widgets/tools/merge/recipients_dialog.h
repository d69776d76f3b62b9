#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/platform/jobs/latest_job.h"
#include "widgets/tools/merge/recipients_model.h"

#include <QDialog>

#include <stop_token>

class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;
class QTreeView;

namespace ems::ui {

class ElidedLabel;
class HandsetView;
class NoticeBar;

/// Merges a message with a spreadsheet: lists the rows with their segments, previews any of them, and exports
/// or sends them all. Its owner supplies the file dialogs.
class RecipientsDialog : public QDialog {
    Q_OBJECT

public:
    explicit RecipientsDialog(QWidget* parent = nullptr);
    ~RecipientsDialog() override;

    /// Each of these reads the spreadsheet again.
    void setMessage(Message message);
    void setSpreadsheet(const QString& path);

    void exportTo(const QString& path, const PduExportFormat& format, const PduExportOptions& options);

Q_SIGNALS:
    void spreadsheetRequested();
    void exportRequested(const ems::PduExportFormat& format);

private:
    QLayout* makeFileRow();
    QWidget* makeList();
    QWidget* makePreview();
    QLayout* makeButtonRow();

    void mergeAgain();
    void showBatch(BatchPtr batch);
    void showColumns();
    void showRows();
    void showCurrentRow();
    void showState();
    QString introduction() const;
    QString totalText() const;
    void send();

    Message m_message;
    QString m_path;
    QString m_addressColumn;
    BatchPtr m_batch = std::make_shared<const Batch>();
    std::stop_source m_stop;
    LatestJob<BatchPtr> m_merging;
    LatestJob<SnapshotPtr> m_previewing;
    QString m_activity;  ///< Names the export or the preparation for sending that is running.

    RecipientsModel* m_model;
    ElidedLabel* m_fileName;
    QPushButton* m_choose;
    QPushButton* m_reload;
    QComboBox* m_columns;
    QComboBox* m_filter;
    NoticeBar* m_notices;
    QStackedWidget* m_pages;
    QLabel* m_introduction;
    QTreeView* m_list;
    NoticeBar* m_remarks;
    QLabel* m_rowTitle;
    HandsetView* m_handset;
    QLabel* m_total;
    QPushButton* m_export;
    QPushButton* m_send;
};

}  // namespace ems::ui
