#include "app/composer/actions/merge_actions.h"

#include "app/composer/export_prompts.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/tools/merge/recipients_dialog.h"

#include <QMenu>

namespace ems::ui {

MergeActions::MergeActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void MergeActions::addTo(QMenu& fileMenu) {
    fileMenu.addAction(makeAction(this, tr("Man&y Recipients…"), "", {}, [this] { showRecipients(); }));
}

void MergeActions::showRecipients() {
    // If adapting has failed, the master must not go in place of its result.
    if (m_workspace.document().message().options.adapt && !m_workspace.sendableSnapshot())
        return;
    if (!m_dialog) {
        m_dialog = new RecipientsDialog(&m_workspace);
        connect(m_dialog, &RecipientsDialog::spreadsheetRequested, this, &MergeActions::chooseSpreadsheet);
        connect(m_dialog, &RecipientsDialog::exportRequested, this, &MergeActions::exportBatch);
    }
    m_dialog->setMessage(m_workspace.document().messageToSend());
    m_dialog->exec();
}

void MergeActions::chooseSpreadsheet() {
    const QString path = askFileToOpen(m_dialog, tr("Open Spreadsheet"),
                                       filterFor(tr("Spreadsheets saved as CSV"), {"csv", "tsv", "txt"}));
    if (!path.isEmpty())
        m_dialog->setSpreadsheet(path);
}

void MergeActions::exportBatch(const PduExportFormat& format) {
    const QString title = tr("Export as %1").arg(translated(format.title));
    const auto options = format.hasSender ? askForSender(m_dialog, title) : PduExportOptions{};
    if (!options)
        return;
    const QString path =
        askFileToSave(m_dialog, title, m_workspace.document().baseName(), {QString::fromUtf8(format.suffix)});
    if (!path.isEmpty())
        m_dialog->exportTo(path, format, *options);
}

}  // namespace ems::ui
