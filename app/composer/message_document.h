#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/platform/jobs/latest_job.h"
#include "core/sms/planner/plan_cache.h"

#include <QObject>

#include <functional>

namespace ems::ui {

class MessageEditor;

/// The replacement that an open object editor would make in the content if it were accepted now.
struct PendingEdit {
    ContentRange range;
    Content content;
};

/// The message being written: the editor's content, an envelope and options, with one undo history. Its
/// snapshot is rebuilt on another thread after each edit.
///
/// Opened or manually edited PDUs override the encoder's output while they are the latest step of that
/// history. Manual edits leave the editor's message unchanged.
/// Hand edits leave the editor's message as it was.
class MessageDocument : public QObject {
    Q_OBJECT

public:
    /// WithLastTyping merges consecutive keystrokes in the address into one undo step.
    enum class UndoMerge : bool { No, WithLastTyping };

    explicit MessageDocument(MessageEditor& editor, QObject* parent = nullptr);

    Message message() const;
    const Envelope& envelope() const { return m_settings.envelope; }
    const EncodingOptions& options() const { return m_settings.options; }

    /// Both clear the undo history. Received PDUs are shown unchanged until the first edit.
    void load(const Message& message);
    void load(SnapshotPtr openedSnapshot);

    /// Each is one step of undo.
    void changeSettings(Envelope envelope, EncodingOptions options, UndoMerge merge = UndoMerge::No);
    void changeMessage(const Message& message);
    void applyManualEdit(PduSequence pdus);
    void discardManualEdits();

    /// Whether manual edits are active and have not been saved.
    bool hasUnsavedManualEdits() const;
    void markSaved(std::shared_ptr<const PduSequence> pdus) { m_savedPdus = std::move(pdus); }
    /// Whether a later edit of the message has superseded the manual edits.
    bool hasSupersededManualEdits() const { return m_override.manualPdus && !isOverrideActive(); }

    /// The PDUs that override the encoder's output, if any: as opened, and as manually edited.
    std::shared_ptr<const PduSequence> openedPdus() const {
        return isOverrideActive() ? m_override.original->pdus : nullptr;
    }
    std::shared_ptr<const PduSequence> editedPdus() const {
        return isOverrideActive() ? m_override.manualPdus : nullptr;
    }

    /// `fetch` is called only on demand, since the edit may be large. Pass an empty function when the editor
    /// closes.
    void setPendingEdit(std::function<std::optional<PendingEdit>()> fetch);
    std::optional<PendingEdit> pendingEdit() const { return m_pendingEdit ? m_pendingEdit() : std::nullopt; }

    /// May lag behind the last edit.
    const SnapshotPtr& snapshot() const { return m_snapshot; }
    /// Waits for the snapshot of the last edit. Use this before exporting or sending the PDUs.
    const SnapshotPtr& upToDateSnapshot();

Q_SIGNALS:
    /// The message or the active PDUs changed. Emitted immediately, possibly several times for one edit.
    void changed();
    void pendingEditChanged();
    void settingsChanged();
    void snapshotChanged();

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
        int undoStep = 0;  ///< The undo step at which the override is active.
    };
    template <typename State>
    class UndoItem;

    bool isOverrideActive() const;
    void pushOverride(std::shared_ptr<const PduSequence> manualPdus);
    void reset(const Message& message);
    void refresh();
    std::function<SnapshotPtr()> makeSnapshotJob() const;
    void scheduleRefresh();

    MessageEditor& m_editor;
    MessageSettings m_settings;
    PduOverride m_override;
    std::shared_ptr<const PduSequence> m_savedPdus;
    std::function<std::optional<PendingEdit>()> m_pendingEdit;
    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    std::shared_ptr<PlanCache> m_cache =
        std::make_shared<PlanCache>();  ///< Only the one running job uses it.
    std::vector<SnapshotPtr> m_oldSnapshots;
    LatestJob<SnapshotPtr> m_job;
    std::optional<int> m_typingStep;  ///< The undo step that typing an address made.
    bool m_refreshPending = false;
};

}  // namespace ems::ui
