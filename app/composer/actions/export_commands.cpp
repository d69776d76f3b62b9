#include "app/composer/actions/export_commands.h"

#include "app/composer/actions/file_commands.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/preferences.h"
#include "app/composer/workspace.h"
#include "core/io/files/rendition.h"
#include "core/platform/files/files.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/send/send_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace ems::ui {

ExportCommands::ExportCommands(Workspace& workspace, FileCommands& files)
    : QObject(&workspace), m_workspace(workspace), m_files(files) {}

void ExportCommands::addTo(QMenu& fileMenu, QMenu& editMenu) {
    QMenu* formats = fileMenu.addMenu(icon(QStringLiteral("export")), tr("Export &PDUs As"));
    for (const HandOverFormat& format : handOverFormats())
        formats->addAction(tr("%1…").arg(translated(format.title)), this,
                           [this, &format] { exportPdus(format); });
    fileMenu.addActions({makeAction(this, tr("&Export Preview as Picture, Sound or Report…"), "", {},
                                    [this] { exportRendition(); }),
                         makeAction(this, tr("Send through a &Modem…"), "send", {}, [this] { send(); })});
    editMenu.addAction(makeAction(this, tr("Copy P&DUs"), "", tr("Ctrl+Shift+C"), [this] { copyPdus(); }));
}

void ExportCommands::copyPdus() {
    if (const PresentationPtr shown = m_workspace.sendable()) {
        QGuiApplication::clipboard()->setText(QString::fromStdString(hexLinesOf(*shown)));
        Q_EMIT m_workspace.told(tr("Copied %n PDU(s).", nullptr, static_cast<int>(shown->order.size())));
    }
}

void ExportCommands::exportPdus(const HandOverFormat& format) {
    const PresentationPtr shown = m_workspace.sendable();
    const QString path = shown ? askFileToSave(&m_workspace, tr("Export as %1").arg(translated(format.title)),
                                               m_files.baseName(), {QString::fromUtf8(format.suffix)})
                               : QString();
    if (path.isEmpty())
        return;
    const auto write = [shown, path, &format] {
        Problems notes;
        if (const auto contents = handOver(readEach(wireOf(*shown)), format, notes))
            if (auto written = writeFile(path, asBytes(*contents)); !written)
                notes.push_back(std::move(written.error()));
        return notes;
    };
    inBackground(this, write, [this, shown, &format](Problems notes) {
        Q_EMIT m_workspace.told(hasError(notes) ? tr("Nothing was exported.") : tr("Exported."));
        if (!hasError(notes) && format.name == "hex") {
            m_workspace.composition().markSaved(shown->wire);
            m_files.checkModified();
        }
        m_workspace.notices().tell(std::move(notes));
    });
}

void ExportCommands::exportRendition() {
    const PresentationPtr shown = m_workspace.sendable();
    const QString path =
        shown ? askFileToSave(&m_workspace, tr("Export Preview"), m_files.baseName(), renditionSuffixes())
              : QString();
    if (path.isEmpty())
        return;
    const auto render = [shown, path, soundFont = preferences::soundFont()] {
        Problems notes;
        if (auto saved = saveRendition(shown->received, path, 0, notes, soundFont,
                                       shown->plan ? &*shown->plan : nullptr);
            !saved)
            notes.push_back(std::move(saved.error()));
        return notes;
    };
    inBackground(this, render, [this](Problems notes) {
        if (!hasError(notes))
            Q_EMIT m_workspace.told(tr("Exported."));
        m_workspace.notices().tell(std::move(notes));
    });
}

void ExportCommands::send() {
    const PresentationPtr shown = m_workspace.sendable();
    if (!shown)
        return;
    const std::vector<DecodedPdu> pdus = readEach(wireOf(*shown));
    auto job = modem::jobFor(pdus);
    m_workspace.notices().tell(job ? Problems{} : Problems{job.error()});
    if (!job)
        return;
    if (!m_sending || !m_sending->resumes(*job)) {
        const modem::Settings settings = m_sending ? m_sending->settings() : modem::Settings{};
        delete std::exchange(m_sending, new SendDialog(std::move(*job), pdus, settings, &m_workspace));
    }
    m_sending->exec();
}

}  // namespace ems::ui
