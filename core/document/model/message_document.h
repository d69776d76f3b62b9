#pragma once

#include "core/document/model/document_prompts.h"
#include "core/document/model/loading.h"
#include "core/document/model/rich_text.h"
#include "core/document/model/unsaved_work.h"
#include "core/platform/jobs/background.h"
#include "core/platform/jobs/latest_job.h"
#include "core/sms/planner/plan_cache.h"

#include <QTextDocument>

#include <atomic>
#include <deque>
#include <limits>

namespace ems::ui {

/// One message with its undo history, its file and its modified state. Only this class replaces the message,
/// and it asks before it discards unsaved work. The snapshot is rebuilt on another thread after each edit.
///
/// Opened or manually edited PDUs override the encoder's output until the message is edited, and again when
/// Undo returns to the message that they belong to. Manual edits leave the message unchanged.
class MessageDocument : public QObject {
    Q_OBJECT

public:
    /// How far an insertion may take the message, in characters and objects: twice what 255 segments hold.
    /// What users have saved opens at any length.
    static constexpr std::size_t kMaxLength = 80'000;

    /// WithLastTyping merges consecutive keystrokes in the address into one undo step.
    enum class UndoMerge : bool { No, WithLastTyping };

    explicit MessageDocument(QObject* parent = nullptr);
    ~MessageDocument() override { *m_closing = true; }

    DocumentPrompts& prompts() { return m_prompts; }

    /// The master.
    Message message() const { return {m_settings.envelope, m_settings.options, contentOf(m_text)}; }
    const Envelope& envelope() const { return m_settings.envelope; }
    const EncodingOptions& options() const { return m_settings.options; }
    /// The content, for an editor to show and type into. Its undo stack is the document's history.
    QTextDocument& text() { return m_text; }
    /// Grows with every change.
    std::size_t revision() const { return m_revision; }

    /// May lag behind the last edit.
    const SnapshotPtr& snapshot() const { return m_snapshot; }
    /// Waits for the snapshot of the last edit. Use this before exporting or sending the PDUs.
    const SnapshotPtr& upToDateSnapshot();
    /// The master, or what is derived from it if the options say so. It may wait as upToDateSnapshot() does.
    Message messageToSend();
    /// Shared by all that derives from the objects, on any thread.
    const std::shared_ptr<AdaptCache>& adaptCache() const { return m_adaptCache; }

    // Editing, in message_document.cpp. Each edit is one step of undo.

    /// Replaces the cursor's selection, or reports that the message would exceed kMaxLength.
    void insert(QTextCursor& cursor, const Content& content);
    void replaceObject(std::size_t position, const Object& object);
    void changeSettings(Envelope envelope, EncodingOptions options, UndoMerge merge = UndoMerge::No);
    void changeMessage(const Message& message);
    void applyManualEdit(PduSequence pdus);
    void discardManualEdits();

    void undo() { m_text.undo(); }
    void redo() { m_text.redo(); }
    bool canUndo() const { return m_text.isUndoAvailable(); }
    bool canRedo() const { return m_text.isRedoAvailable(); }

    /// Null unless manual edits override the encoder's output.
    std::shared_ptr<const PduSequence> editedPdus() const {
        return m_override.active ? m_override.manualPdus : nullptr;
    }
    /// Whether a later edit of the message has superseded the manual edits.
    bool hasSupersededManualEdits() const { return m_override.manualPdus && !m_override.active; }

    /// Between these, which may nest, no background job changes or replaces the message: its result waits.
    void suspendBackgroundEdits() { ++m_suspensions; }
    void resumeBackgroundEdits();
    /// runInBackground() for every job whose `done` changes the message or opens an editor on it.
    template <typename Work, typename Done>
    void editInBackground(Work work, const Done& done) {
        runInBackground(this, std::move(work), [this, done](std::invoke_result_t<Work> result) {
            whenResumed([done, value = std::move(result)]() mutable { done(std::move(value)); });
        });
    }

    // Opening, in document_opening.cpp. Replacing the message clears the history.

    /// Replaces the message with one that has no file. Returns false if the user keeps unsaved work instead.
    bool load(const Message& message, const QString& title = tr("Untitled"));
    /// The same for PDUs, which count as opened.
    bool loadPdus(std::shared_ptr<const PduSequence> pdus, const QString& title);
    /// Loads in the background, and asks about unsaved work only once there is something to show. `notes` are
    /// reported together with any problems from loading.
    void open(const LoadSource& source, const Problems& notes = {});
    void openFromLog(std::size_t message);
    /// Reads opened PDUs again. For any other PDUs the new options count as a manual edit.
    void decodeAs(const DecodeOptions& decodeOptions);

    const LoadSource& source() const { return m_source; }
    /// The source if it is a log, or a later one in which no PDU was found: it can be read in another form.
    const std::optional<LoadSource>& lastLogSource() const { return m_lastLogSource; }
    /// Null unless the source has enough for a list of messages.
    const std::shared_ptr<const LogIndex>& log() const { return m_log; }
    /// kNotInLog until a message of a live log is shown.
    std::size_t indexInLog() const { return m_indexInLog; }
    static constexpr std::size_t kNotInLog = std::numeric_limits<std::size_t>::max();

    // A log that is still growing, in document_live_log.cpp. Its newest message replaces the current one,
    // unless there is unsaved work or the user has chosen an earlier message.

    void attachLiveLog(std::shared_ptr<const LogIndex> log, const QString& title);
    void updateLiveLog(std::shared_ptr<const LogIndex> log);

    /// `fetch` is called only on demand, since the edit may be large. Pass an empty function when the editor
    /// closes.
    void setPendingEdit(std::function<std::optional<PendingEdit>()> fetch);
    std::optional<UnsavedWork> unsavedWork() const;
    /// Whether the document holds nothing yet.
    bool isEmpty() const;
    /// Does nothing, and returns false, unless the document is empty.
    bool restore(const UnsavedWork& work);

    // Saving, in document_saving.cpp. These start the write and return before it finishes.

    void save();
    void saveAs();
    void savePdus();
    /// Asks what to do with unsaved work, and finishes saving. Returns false if it must not be discarded.
    bool maybeSave();

    /// The path is empty until the message is opened from a document or saved as one.
    const KnownFile& file() const { return m_file; }
    /// The file's name, or where the PDUs came from.
    const QString& title() const { return m_title; }
    /// The default base name for files made from the message.
    QString baseName() const;

    bool isModified() const { return isMessageModified() || hasUnsavedManualEdits(); }
    bool isMessageModified() const { return m_text.isModified(); }
    bool hasUnsavedManualEdits() const { return editedPdus() && editedPdus() != m_savedPdus; }
    void markSaved(std::shared_ptr<const PduSequence> pdus);

Q_SIGNALS:
    /// The message or the active PDUs changed. Emitted immediately, possibly several times for one edit.
    void changed();
    void pendingEditChanged();
    void settingsChanged();
    void snapshotChanged();
    void modifiedChanged(bool modified);
    void fileChanged();
    void sourceChanged();
    void logUpdated();
    /// openFromLog() has ended, whether or not indexInLog() changed.
    void logMessageChosen();
    void readingEnded();
    /// open() was given a lesson, and has left the message as it is.
    void lessonChosen(const QString& path);
    void fileUsed(const QString& path);
    void caretRequested(std::size_t position);
    void statusMessage(const QString& text);
    /// These take the place of the problems reported before; there may be none.
    void problemsReported(const ems::Problems& problems);

private:
    struct MessageSettings {
        Envelope envelope;
        EncodingOptions options;
        bool operator==(const MessageSettings&) const = default;
    };
    /// PDUs that are shown instead of the encoder's output.
    struct PduOverride {
        SnapshotPtr original;  ///< As opened, or as encoded before the manual edits.
        std::shared_ptr<const PduSequence> manualPdus;
        std::shared_ptr<const Message> message;  ///< The one that they belong to.
        bool active = false;
    };
    template <typename State>
    class UndoItem;

    void reset(const Message& message);
    void reset(SnapshotPtr opened);
    void pushOverride(std::shared_ptr<const PduSequence> manualPdus);
    void onEdited();
    void scheduleRefresh();
    void refresh();
    void showSnapshot(Result<SnapshotPtr> snapshot);
    void finishAdapting();
    void whenResumed(std::function<void()> edit);
    void runWaitingEdits();

    bool replaceWith(LoadResult loaded, const LoadSource& source);
    void showFromLog(std::size_t message, const SnapshotPtr& opened);
    void followLiveLog();

    void setFile(const KnownFile& file, const QString& title);
    void saveTo(const KnownFile& target);
    void write(const KnownFile& target, std::function<std::string()> contents,
               std::function<void(const KnownFile&)> onWritten);
    void resolveConflict(const QString& path);
    void waitForWrite();
    void updateModified();

    DocumentPrompts m_prompts;
    MessageSettings m_settings;
    PduOverride m_override;
    QTextDocument m_text;
    std::size_t m_revision = 0;
    bool m_messageTouched = false;  ///< The step in progress changes the message, not only the PDUs.
    bool m_typingAddress = false;   ///< The last step was a keystroke in the address.
    std::function<std::optional<PendingEdit>()> m_pendingEdit;
    int m_suspensions = 0;
    std::deque<std::function<void()>> m_waitingEdits;

    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    std::vector<SnapshotPtr> m_oldSnapshots;
    /// Only the one running job uses it.
    std::shared_ptr<PlanCache> m_cache = std::make_shared<PlanCache>();
    LatestJob<Result<SnapshotPtr>> m_job;
    bool m_refreshPending = false;
    std::shared_ptr<AdaptCache> m_adaptCache = std::make_shared<AdaptCache>();
    /// Runs the long searches that `m_job` leaves out, so that the panes follow the typing meanwhile.
    LatestJob<SnapshotPtr> m_adaptJob;
    std::size_t m_adaptRevision = 0;
    std::shared_ptr<std::atomic_bool> m_closing = std::make_shared<std::atomic_bool>();

    LoadSource m_source;
    std::optional<LoadSource> m_lastLogSource;
    std::shared_ptr<const LogIndex> m_log;
    std::size_t m_indexInLog = 0;
    bool m_followsLog = false;
    bool m_followPending = false;
    // Incremented for each request, so that only the latest file and the latest message are shown.
    int m_openRequest = 0;
    int m_logRequest = 0;

    KnownFile m_file;
    QString m_title = tr("Untitled");
    std::shared_ptr<const PduSequence> m_savedPdus;
    bool m_wasModified = false;
    bool m_writing = false;
    bool m_lastSaveFailed = false;  ///< Its error may still be on show.
};

}  // namespace ems::ui
