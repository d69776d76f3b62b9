#include "core/document/model/message_document.h"
#include "core/io/json/document.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>

namespace ems::ui {

void MessageDocument::setFile(const KnownFile& file, const QString& title) {
    const bool hasPath = !file.path.isEmpty() && file.path != u"-";
    m_file = {hasPath ? QDir::current().absoluteFilePath(file.path) : QString(), file.fingerprint};
    m_title = title;
    Q_EMIT fileChanged();
}

QString MessageDocument::baseName() const {
    return m_file.path.isEmpty() ? tr("message") : QFileInfo(m_file.path).baseName();
}

void MessageDocument::markSaved(std::shared_ptr<const PduSequence> pdus) {
    m_savedPdus = std::move(pdus);
    updateModified();
}

void MessageDocument::updateModified() {
    if (const bool modified = isModified(); std::exchange(m_wasModified, modified) != modified)
        Q_EMIT modifiedChanged(modified);
}

bool MessageDocument::maybeSave() {
    suspendBackgroundEdits();
    const auto resume = qScopeGuard([this] { resumeBackgroundEdits(); });
    const auto confirm = [this](SavedPart part, auto isUnsaved, auto startSaving) {
        if (!std::invoke(isUnsaved, this))
            return true;
        if (const SaveAnswer answer = m_prompts.askToSave(part); answer != SaveAnswer::Save)
            return answer == SaveAnswer::Discard;
        std::invoke(startSaving, this);
        waitForWrite();
        return !std::invoke(isUnsaved, this);
    };
    waitForWrite();
    return confirm(SavedPart::Pdus, &MessageDocument::hasUnsavedManualEdits, &MessageDocument::savePdus) &&
           confirm(SavedPart::Message, &MessageDocument::isMessageModified, &MessageDocument::save);
}

void MessageDocument::save() {
    waitForWrite();
    if (m_file.path.isEmpty())
        saveAs();
    else
        saveTo(m_file);
}

void MessageDocument::saveAs() {
    waitForWrite();
    if (const QString path = m_prompts.askPath(SavedPart::Message); !path.isEmpty())
        saveTo({path});
}

void MessageDocument::saveTo(const KnownFile& target) {
    write(
        target, [saved = message()] { return writeDocument(saved); },
        [this, savedRevision = m_revision](const KnownFile& written) {
            setFile(written, QFileInfo(written.path).fileName());
            // After an edit during the save, no step of the undo history is known to match the file.
            m_text.setModified(false);
            m_text.setModified(savedRevision != m_revision);
        });
}

void MessageDocument::savePdus() {
    waitForWrite();
    const SnapshotPtr saved = upToDateSnapshot();
    if (const QString path = m_prompts.askPath(SavedPart::Pdus); !path.isEmpty())
        write(
            {path}, [saved] { return toHexLines(*saved); },
            [this, saved](const KnownFile&) { markSaved(saved->pdus); });
}

void MessageDocument::write(const KnownFile& target, std::function<std::string()> contents,
                            std::function<void(const KnownFile&)> onWritten) {
    m_writing = true;
    Q_EMIT statusMessage(tr("Saving…"));
    runInBackground(
        this, [target, contents = std::move(contents)] { return replaceFile(target, asBytes(contents())); },
        [this, path = target.path, onWritten = std::move(onWritten)](const Result<KnownFile>& written) {
            m_writing = false;
            Q_EMIT statusMessage(written ? tr("Saved.") : tr("Nothing was saved."));
            if (written) {
                if (std::exchange(m_lastSaveFailed, false))
                    Q_EMIT problemsReported({});
                Q_EMIT fileUsed(path);
                onWritten(*written);
            } else if (written.error().id == kChangedOnDisk.id) {
                resolveConflict(path);
            } else {
                m_lastSaveFailed = true;
                Q_EMIT problemsReported({written.error()});
            }
        },
        writerPool());
}

void MessageDocument::resolveConflict(const QString& path) {
    const ConflictAnswer answer = m_prompts.askAboutConflict(path);
    if (answer == ConflictAnswer::SaveAs)
        saveAs();
    else if (answer == ConflictAnswer::Overwrite && path == m_file.path)
        saveTo({path});
}

/// Windows still repaint while waiting; user input is deferred, and so are background edits, lest another
/// message be saved than the one that the user meant.
void MessageDocument::waitForWrite() {
    suspendBackgroundEdits();
    while (m_writing)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents | QEventLoop::ExcludeUserInputEvents);
    resumeBackgroundEdits();
}

}  // namespace ems::ui
