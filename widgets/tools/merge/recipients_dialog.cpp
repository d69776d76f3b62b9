#include "widgets/tools/merge/recipients_dialog.h"

#include "core/base/text/strings.h"
#include "core/io/merge/batch_export.h"
#include "core/io/merge/merge.h"
#include "core/io/merge/placeholders.h"
#include "core/platform/files/files.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/panes/preview/handset_view.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/merge/batch_send.h"

#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QMenu>
#include <QStackedWidget>
#include <QTreeView>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr ProblemKind kBatchExported{"merge-exported", Severity::Note, "",
                                     sayN("Problem", "%n message(s) exported to “%1”.")};

constexpr std::array<std::optional<Severity>, 3> kRowFilters{std::nullopt, Severity::Note, Severity::Error};
constexpr int kWidestCellInDigits = 20;

bool rowHasError(const BatchRow& row) {
    return hasError(row.problems);
}

}  // namespace

RecipientsDialog::RecipientsDialog(QWidget* parent)
    : QDialog(parent), m_addressColumn(QString::fromStdString(MergeOptions().addressColumn)),
      m_merging([this](BatchPtr batch) { showBatch(std::move(batch)); }),
      m_previewing([this](SnapshotPtr snapshot) { m_handset->setSnapshot(std::move(snapshot)); }),
      m_model(new RecipientsModel(this)), m_fileName(new ElidedLabel),
      m_choose(pushButton(tr("&Open Spreadsheet…"))),
      m_reload(pushButton(tr("&Reload"), {}, tr("Read the file again, after correcting it"))),
      m_columns(new QComboBox), m_filter(new QComboBox), m_notices(new NoticeBar),
      m_pages(new QStackedWidget), m_introduction(plainLabel()), m_list(new QTreeView),
      m_remarks(new NoticeBar), m_rowTitle(plainLabel()), m_handset(new HandsetView), m_total(heading({})),
      m_export(pushButton(tr("&Export As"))), m_send(pushButton(tr("&Send…"))) {
    setWindowTitle(tr("Many Recipients"));
    auto* middle = new QHBoxLayout;
    middle->addWidget(makeList(), 1);
    middle->addWidget(makePreview());
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeFileRow());
    layout->addWidget(m_notices);
    layout->addLayout(middle, 1);
    layout->addLayout(makeButtonRow());
    m_notices->setObjectName("notices");
    // Escape closes the dialog, as it does any other.
    for (const NoticeBar* bar : {m_notices, m_remarks})
        for (QAction* dismiss : bar->findChildren<QAction*>())
            dismiss->setShortcut({});
    resize(1120, 620);
    m_choose->setFocus();
}

RecipientsDialog::~RecipientsDialog() {
    m_stop.request_stop();
}

QLayout* RecipientsDialog::makeFileRow() {
    m_columns->setObjectName("columns");
    m_columns->setPlaceholderText(tr("Choose a column"));
    m_columns->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_columns->setMinimumContentsLength(14);
    m_filter->setObjectName("filter");
    m_filter->addItems({tr("All rows"), tr("Rows with remarks"), tr("Rows with errors")});
    connect(m_choose, &QPushButton::clicked, this, &RecipientsDialog::spreadsheetRequested);
    connect(m_reload, &QPushButton::clicked, this, &RecipientsDialog::mergeAgain);
    connect(m_columns, &QComboBox::textActivated, this, [this](const QString& column) {
        m_addressColumn = column;
        mergeAgain();
    });
    connect(m_filter, &QComboBox::currentIndexChanged, this, &RecipientsDialog::showRows);

    auto* row = new QHBoxLayout;
    row->addWidget(m_choose);
    row->addWidget(m_reload);
    row->addWidget(m_fileName, 1);
    row->addWidget(labelFor(tr("Phone &numbers"), m_columns));
    row->addWidget(m_columns);
    row->addWidget(labelFor(tr("S&how"), m_filter));
    row->addWidget(m_filter);
    return row;
}

QWidget* RecipientsDialog::makeList() {
    m_introduction->setObjectName("introduction");
    m_introduction->setAlignment(Qt::AlignCenter);
    m_introduction->setFrameShape(QFrame::StyledPanel);
    m_introduction->setMargin(48);
    m_list->setAccessibleName(tr("Recipients"));
    m_list->setModel(m_model);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAlternatingRowColors(true);
    m_list->setAllColumnsShowFocus(true);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &RecipientsDialog::showCurrentRow);
    m_remarks->setObjectName("remarks");
    m_pages->addWidget(m_introduction);
    m_pages->addWidget(m_list);

    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_remarks);
    return pane;
}

QWidget* RecipientsDialog::makePreview() {
    m_rowTitle->setObjectName("rowTitle");
    m_rowTitle->setAlignment(Qt::AlignCenter);
    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->addWidget(m_handset, 1);
    layout->addWidget(m_rowTitle);
    pane->setFixedWidth(m_handset->sizeHint().width());
    return pane;
}

QLayout* RecipientsDialog::makeButtonRow() {
    auto* formats = new QMenu(this);
    for (const PduExportFormat& format : pduExportFormats())
        formats->addAction(tr("%1…").arg(translated(format.title)), this,
                           [this, &format] { Q_EMIT exportRequested(format); });
    m_export->setMenu(formats);
    m_total->setObjectName("total");
    m_total->setWordWrap(true);
    QPushButton* closeButton = pushButton(tr("&Close"));
    connect(m_send, &QPushButton::clicked, this, &RecipientsDialog::send);
    connect(closeButton, &QPushButton::clicked, this, &QDialog::reject);

    auto* row = new QHBoxLayout;
    row->addWidget(m_total, 1);
    for (QPushButton* button : {m_export, m_send, closeButton})
        row->addWidget(button);
    return row;
}

void RecipientsDialog::setMessage(Message message) {
    m_message = std::move(message);
    mergeAgain();
}

void RecipientsDialog::setSpreadsheet(const QString& path) {
    m_path = path;
    m_addressColumn = QString::fromStdString(MergeOptions().addressColumn);
    m_fileName->setText(QFileInfo(path).fileName());
    m_list->setCurrentIndex({});
    m_filter->setCurrentIndex(0);
    mergeAgain();
}

void RecipientsDialog::mergeAgain() {
    if (m_path.isEmpty()) {
        showBatch(m_batch);
        return;
    }
    std::exchange(m_stop, {}).request_stop();
    m_merging.run(
        [message = m_message, path = m_path,
         options = MergeOptions{.addressColumn = m_addressColumn.toStdString(), .stop = m_stop.get_token()}] {
            return std::make_shared<const Batch>(mergeWithFile(message, path, options));
        });
    showState();
}

void RecipientsDialog::showBatch(BatchPtr batch) {
    if (!m_merging.isCurrent())
        return;
    m_batch = std::move(batch);
    m_notices->showProblems(m_batch->problems);
    showColumns();
    showRows();
    showState();
    if (m_pages->currentWidget() == m_list && !m_columns->hasFocus())
        m_list->setFocus();
}

void RecipientsDialog::showColumns() {
    m_columns->clear();
    for (const std::string& name : m_batch->header)
        m_columns->addItem(QString::fromStdString(name));
    const auto chosen =
        std::ranges::find(m_batch->header, columnKeyOf(m_addressColumn.toStdString()), columnKeyOf);
    m_columns->setCurrentIndex(
        chosen == m_batch->header.end() ? -1 : static_cast<int>(chosen - m_batch->header.begin()));
}

/// The first row with an error becomes current, or else the row that was.
void RecipientsDialog::showRows() {
    const QModelIndex before = m_list->currentIndex();
    const std::size_t number = before.isValid() ? m_model->rowAt(before.row()).number : 0;
    m_model->setBatch(m_batch, kRowFilters.at(m_filter->currentIndex()));
    m_introduction->setText(introduction());
    m_pages->setCurrentWidget(m_model->rowCount() > 0 ? static_cast<QWidget*>(m_list) : m_introduction);

    int current = 0;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const bool faulty = rowHasError(m_model->rowAt(row));
        current = faulty || m_model->rowAt(row).number == number ? row : current;
        if (faulty)
            break;
    }
    m_list->setCurrentIndex(m_model->index(current, 0));
    const int digit = fontMetrics().horizontalAdvance(u'0');
    for (int column = 0; column < m_model->remarkColumn(); ++column) {
        m_list->resizeColumnToContents(column);
        m_list->setColumnWidth(
            column, std::min(m_list->columnWidth(column) + 2 * digit, kWidestCellInDigits * digit));
    }
    showCurrentRow();
}

void RecipientsDialog::showCurrentRow() {
    const QModelIndex index = m_list->currentIndex();
    if (!index.isValid()) {
        m_remarks->showProblems({});
        m_rowTitle->setText(tr("The message with its placeholders"));
        m_previewing.run([message = m_message] { return makeSnapshot(message); });
        return;
    }
    const BatchRow& row = m_model->rowAt(index.row());
    m_remarks->showProblems(row.problems);
    m_rowTitle->setText(row.pdus.empty()
                            ? tr("Row %1 cannot be sent").arg(row.number)
                            : tr("Row %1: %n segment(s), %2", nullptr, static_cast<int>(row.pdus.size()))
                                  .arg(row.number)
                                  .arg(translated(nameOf(row.alphabet))));
    m_previewing.run([batch = m_batch, &row] {
        return row.pdus.empty() ? std::make_shared<const MessageSnapshot>()
                                : makeSnapshot(batch->messageOf(row));
    });
}

void RecipientsDialog::showState() {
    const bool ready = m_merging.isCurrent() && m_activity.isEmpty() && m_batch->isSendable();
    m_reload->setEnabled(!m_path.isEmpty());
    m_columns->setEnabled(!m_batch->header.empty());
    m_filter->setEnabled(!m_batch->rows.empty());
    m_export->setEnabled(ready);
    m_send->setEnabled(ready);
    m_total->setText(!m_merging.isCurrent() ? tr("Merging…")
                     : m_activity.isEmpty() ? totalText()
                                            : m_activity);
}

QString RecipientsDialog::introduction() const {
    if (!m_batch->rows.empty())
        return tr("There are no such rows.");
    if (!m_batch->header.empty() && m_columns->currentIndex() < 0)
        return tr("Choose above which column holds the phone numbers.");
    std::vector<std::string> names;
    for (const Placeholder& placeholder : placeholdersIn(m_message.content))
        if (const std::string name = "{{" + excerpt(placeholder.name) + "}}";
            std::ranges::count(names, name) == 0)
            names.push_back(name);
    return tr("Open a spreadsheet that was saved as CSV. Each row below its header gets a message, at the "
              "phone "
              "number in the column “to”.") +
           QStringLiteral("\n\n") +
           (names.empty() ? tr("This message is the same for everyone. To make it personal, type the name of "
                               "a column into it, such as {{name}}.")
                          : tr("These placeholders are filled in from the columns of the same name: %1")
                                .arg(QString::fromStdString(excerpt(joined(names), 300))));
}

QString RecipientsDialog::totalText() const {
    if (m_path.isEmpty())
        return {};
    if (const auto faulty = std::ranges::count_if(m_batch->rows, rowHasError); faulty > 0)
        return tr("Nothing can be sent yet. Correct %n row(s) in the spreadsheet, and reload it.", nullptr,
                  static_cast<int>(faulty));
    if (!m_batch->isSendable())
        return tr("Nothing can be sent.");
    return tr("%1, %2 in all")
        .arg(tr("%n message(s)", nullptr, static_cast<int>(m_batch->rows.size())),
             tr("%n segment(s)", nullptr, static_cast<int>(m_batch->segmentCount())));
}

void RecipientsDialog::exportTo(const QString& path, const PduExportFormat& format,
                                const PduExportOptions& options) {
    const auto write = [batch = m_batch, path, &format, options]() -> Result<Problems> {
        Problems notes;
        const auto contents = exportBatch(*batch, format, notes, options);
        if (!contents)
            return notes;
        if (auto written = writeFile(path, asBytes(*contents)); !written)
            return fail(std::move(written.error()));
        notes.push_back(kBatchExported(batch->rows.size(), QFileInfo(path).fileName().toStdString()));
        return notes;
    };
    const auto report = [this](const Result<Problems>& notes) {
        m_activity.clear();
        m_notices->showProblems(notes ? *notes : Problems{notes.error()});
        showState();
    };
    m_activity = tr("Exporting…");
    showState();
    runInBackground(this, write, report, writerPool());
}

void RecipientsDialog::send() {
    const auto prepare = [batch = m_batch, path = recordPathFor(m_path)] {
        return prepareSending(*batch, path);
    };
    const auto ask = [this, batch = m_batch](Result<BatchSending> sending) {
        m_activity.clear();
        showState();
        // Meanwhile the user may have closed the dialog, or asked for other rows.
        if (!isVisible() || batch != m_batch || !m_merging.isCurrent())
            return;
        m_notices->showProblems(sending ? sendBatchWithDialogs(this, *batch, std::move(*sending))
                                        : Problems{sending.error()});
    };
    m_activity = tr("Preparing to send…");
    showState();
    runInBackground(this, prepare, ask);
}

}  // namespace ems::ui
