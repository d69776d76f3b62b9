#include "core/document/model/message_document.h"

namespace ems::ui {

namespace {

constexpr ProblemKind kTooLongToEdit{
    "too-many-segments", Severity::Error, "9.2.3.24.1",
    say("Problem", "Nothing was inserted: the message would have %1 characters, far past the limit of %2 "
                   "segments. The editor takes at most %3.")};

}  // namespace

/// An item on the QTextDocument's undo stack, so that text, settings and PDUs share one history. The
/// QTextDocument emits contentsChanged() after each step.
template <typename State>
class MessageDocument::UndoItem final : public QAbstractUndoItem {
public:
    UndoItem(MessageDocument& owner, State& state, State other)
        : m_owner(owner), m_state(state), m_other(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(m_state, m_other);
        if constexpr (std::same_as<State, MessageSettings>) {
            m_owner.m_messageTouched = true;
            Q_EMIT m_owner.settingsChanged();
        }
    }

private:
    MessageDocument& m_owner;
    State& m_state;
    State m_other;
};

MessageDocument::MessageDocument(QObject* parent)
    : QObject(parent), m_job([this](Result<SnapshotPtr> snapshot) { showSnapshot(std::move(snapshot)); }),
      m_adaptJob([this](SnapshotPtr snapshot) {
          if (m_adaptJob.isCurrent() && m_adaptRevision == m_revision && snapshot->adaptation->isFinal)
              showSnapshot(std::move(snapshot));
      }) {
    // Without a layout there is no contentsChange().
    m_text.documentLayout();
    reset(Message{});
    connect(&m_text, &QTextDocument::contentsChange, this, [this] { m_messageTouched = true; });
    connect(&m_text, &QTextDocument::contentsChanged, this, &MessageDocument::onEdited);
    connect(&m_text, &QTextDocument::modificationChanged, this, &MessageDocument::updateModified);
}

void MessageDocument::reset(const Message& message) {
    m_override = {};
    m_settings = {message.envelope, message.options};
    resetContent(m_text, message.content);
    scheduleRefresh();
    Q_EMIT settingsChanged();
    Q_EMIT caretRequested(lengthOf(message.content));
}

void MessageDocument::reset(SnapshotPtr opened) {
    reset(opened->decoded->message);
    m_override = {std::move(opened), nullptr, std::make_shared<const Message>(message()), true};
    Q_EMIT caretRequested(0);
}

void MessageDocument::insert(QTextCursor& cursor, const Content& content) {
    const std::size_t before = m_text.characterCount() - 1;
    const std::size_t after = before - (cursor.selectionEnd() - cursor.selectionStart()) + lengthOf(content);
    if (after > std::max(before, kMaxLength))
        Q_EMIT problemsReported({kTooLongToEdit(after, limits::kSegments, kMaxLength)});
    else
        insertContent(cursor, content);
}

void MessageDocument::replaceObject(std::size_t position, const Object& object) {
    QTextCursor cursor = cursorOver(m_text, {position, position + 1});
    insertContent(cursor, {object});
}

void MessageDocument::changeSettings(Envelope envelope, EncodingOptions options, UndoMerge merge) {
    MessageSettings next{std::move(envelope), options};
    if (next == m_settings)
        return;
    MessageSettings before = std::exchange(m_settings, std::move(next));
    if (merge == UndoMerge::No || !m_typingAddress || !m_text.isModified())
        m_text.appendUndoItem(new UndoItem<MessageSettings>(*this, m_settings, std::move(before)));
    m_text.setModified(true);
    m_messageTouched = true;
    onEdited();
    m_typingAddress = merge == UndoMerge::WithLastTyping;
    Q_EMIT settingsChanged();
}

void MessageDocument::changeMessage(const Message& message) {
    QTextCursor step(&m_text);
    step.beginEditBlock();
    if (const Content content = contentOf(m_text); content != message.content) {
        QTextCursor all = cursorOver(m_text, {0, lengthOf(content)});
        insertContent(all, message.content);
    }
    changeSettings(message.envelope, message.options);
    step.endEditBlock();
}

void MessageDocument::applyManualEdit(PduSequence pdus) {
    pushOverride(std::make_shared<const PduSequence>(std::move(pdus)));
}

void MessageDocument::discardManualEdits() {
    if (editedPdus())
        pushOverride(nullptr);
}

void MessageDocument::pushOverride(std::shared_ptr<const PduSequence> manualPdus) {
    PduOverride next = m_override;
    if (!next.active)
        next = {upToDateSnapshot(), nullptr, std::make_shared<const Message>(message()), true};
    next.manualPdus = std::move(manualPdus);
    m_text.appendUndoItem(
        new UndoItem<PduOverride>(*this, m_override, std::exchange(m_override, std::move(next))));
    onEdited();
}

/// A new edit empties the redo stack, so retyping the old message does not bring the PDUs back.
void MessageDocument::onEdited() {
    if (std::exchange(m_messageTouched, false) && m_override.message)
        m_override.active = (m_override.active || canRedo()) && message() == *m_override.message;
    m_typingAddress = false;
    updateModified();
    scheduleRefresh();
}

void MessageDocument::resumeBackgroundEdits() {
    --m_suspensions;
    // Queued, so that the caller can first finish its own edit.
    QMetaObject::invokeMethod(this, &MessageDocument::runWaitingEdits, Qt::QueuedConnection);
}

void MessageDocument::whenResumed(std::function<void()> edit) {
    m_waitingEdits.push_back(std::move(edit));
    runWaitingEdits();
}

void MessageDocument::runWaitingEdits() {
    while (m_suspensions == 0 && !m_waitingEdits.empty()) {
        const std::function<void()> edit = std::move(m_waitingEdits.front());
        m_waitingEdits.pop_front();
        edit();
    }
}

const SnapshotPtr& MessageDocument::upToDateSnapshot() {
    refresh();
    m_job.finish();
    if (m_snapshot->adaptation && !m_snapshot->adaptation->isFinal)
        m_adaptJob.finish();
    return m_snapshot;
}

Message MessageDocument::messageToSend() {
    const SnapshotPtr snapshot = m_settings.options.adapt ? upToDateSnapshot() : nullptr;
    return snapshot && snapshot->adaptation && !snapshot->adaptation->failure ? snapshot->adaptation->message
                                                                              : message();
}

/// One edit can signal many changes; the content is read once, after all of them.
void MessageDocument::scheduleRefresh() {
    if (!std::exchange(m_refreshPending, true))
        QMetaObject::invokeMethod(this, &MessageDocument::refresh, Qt::QueuedConnection);
    ++m_revision;
    Q_EMIT changed();
}

/// Freeing the field trees of a long message takes milliseconds, and a thread woken only for that can preempt
/// the UI thread while it paints. So the job also frees the old snapshots.
void MessageDocument::refresh() {
    if (!std::exchange(m_refreshPending, false))
        return;
    m_job.run([pdus = m_override, edited = m_override.active ? Message{} : message(), cache = m_cache,
               adaptCache = m_adaptCache, oldSnapshots = std::exchange(m_oldSnapshots, {})]() mutable {
        if (!pdus.active && edited.options.adapt)
            return makeSnapshot(edited, adaptMessage(edited, *adaptCache, {.quick = true}), *cache);
        if (!pdus.active)
            return makeSnapshot(std::move(edited), *cache);
        return pdus.manualPdus ? makeSnapshot(pdus.manualPdus, pdus.original) : pdus.original;
    });
}

/// After a failure there are no PDUs, since those of an earlier message must not be sent for this one.
void MessageDocument::showSnapshot(Result<SnapshotPtr> snapshot) {
    if (!snapshot) {
        const Problems problems{snapshot.error()};
        m_cache = std::make_shared<PlanCache>();
        snapshot = std::make_shared<const MessageSnapshot>(MessageSnapshot{.problems = problems});
        Q_EMIT problemsReported(problems);
    }
    m_oldSnapshots.push_back(std::exchange(m_snapshot, std::move(*snapshot)));
    if (m_snapshot->adaptation && !m_snapshot->adaptation->isFinal && m_job.isCurrent() && !m_refreshPending)
        finishAdapting();
    Q_EMIT snapshotChanged();
}

void MessageDocument::finishAdapting() {
    m_adaptRevision = m_revision;
    m_adaptJob.run([master = m_snapshot->master, adaptCache = m_adaptCache, closing = m_closing] {
        PlanCache cache;
        return makeSnapshot(
            *master, adaptMessage(*master, *adaptCache, {.isCancelled = [&] { return closing->load(); }}),
            cache);
    });
}

}  // namespace ems::ui
