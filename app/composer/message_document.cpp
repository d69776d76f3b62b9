#include "app/composer/message_document.h"

#include "widgets/panes/editor/message_editor.h"

namespace ems::ui {

/// An item on the QTextDocument's undo stack, so that text and settings share one history.
template <typename State>
class MessageDocument::UndoItem final : public QAbstractUndoItem {
public:
    UndoItem(MessageDocument& owner, State& state, State other)
        : m_owner(owner), m_state(state), m_other(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(m_state, m_other);
        m_owner.m_typingStep.reset();
        m_owner.scheduleRefresh();
        Q_EMIT m_owner.settingsChanged();
    }

private:
    MessageDocument& m_owner;
    State& m_state;
    State m_other;
};

MessageDocument::MessageDocument(MessageEditor& editor, QObject* parent)
    : QObject(parent), m_editor(editor), m_job([this](SnapshotPtr snapshot) {
          m_oldSnapshots.push_back(std::exchange(m_snapshot, std::move(snapshot)));
          Q_EMIT snapshotChanged();
      }) {
    connect(editor.document(), &QTextDocument::contentsChanged, this, [this] {
        m_typingStep.reset();
        scheduleRefresh();
    });
    scheduleRefresh();
}

Message MessageDocument::message() const {
    return {m_settings.envelope, m_settings.options, m_editor.content()};
}

void MessageDocument::load(const Message& message) {
    m_override = {};
    reset(message);
}

void MessageDocument::load(SnapshotPtr openedSnapshot) {
    m_override = {.original = std::move(openedSnapshot)};
    reset(m_override.original->decoded->message);
    m_editor.select({});
}

void MessageDocument::reset(const Message& message) {
    m_settings = {message.envelope, message.options};
    m_editor.load(message.content);
    scheduleRefresh();
    Q_EMIT settingsChanged();
}

void MessageDocument::changeSettings(Envelope envelope, EncodingOptions options, UndoMerge merge) {
    MessageSettings next{std::move(envelope), options};
    if (next == m_settings)
        return;
    QTextDocument& document = *m_editor.document();
    MessageSettings before = std::exchange(m_settings, std::move(next));
    if (merge == UndoMerge::No || m_typingStep != document.availableUndoSteps() || !document.isModified())
        document.appendUndoItem(new UndoItem<MessageSettings>(*this, m_settings, std::move(before)));
    document.setModified(true);
    m_typingStep = merge == UndoMerge::No ? std::nullopt : std::optional(document.availableUndoSteps());
    scheduleRefresh();
    Q_EMIT settingsChanged();
}

void MessageDocument::changeMessage(const Message& message) {
    QTextCursor step(m_editor.document());
    step.beginEditBlock();
    if (const Content content = m_editor.content(); content != message.content)
        m_editor.replace({0, lengthOf(content)}, message.content);
    changeSettings(message.envelope, message.options);
    step.endEditBlock();
}

void MessageDocument::applyManualEdit(PduSequence pdus) {
    pushOverride(std::make_shared<const PduSequence>(std::move(pdus)));
}

void MessageDocument::discardManualEdits() {
    if (isOverrideActive() && m_override.manualPdus)
        pushOverride(nullptr);
}

void MessageDocument::pushOverride(std::shared_ptr<const PduSequence> manualPdus) {
    PduOverride next{isOverrideActive() ? m_override.original : upToDateSnapshot(), std::move(manualPdus)};
    QTextDocument& document = *m_editor.document();
    document.appendUndoItem(
        new UndoItem<PduOverride>(*this, m_override, std::exchange(m_override, std::move(next))));
    m_override.undoStep = document.availableUndoSteps();
    m_typingStep.reset();
    scheduleRefresh();
}

bool MessageDocument::isOverrideActive() const {
    return m_override.original && m_override.undoStep == m_editor.document()->availableUndoSteps();
}

bool MessageDocument::hasUnsavedManualEdits() const {
    return m_override.manualPdus && m_override.manualPdus != m_savedPdus && isOverrideActive();
}

void MessageDocument::setPendingEdit(std::function<std::optional<PendingEdit>()> fetch) {
    m_pendingEdit = std::move(fetch);
    Q_EMIT pendingEditChanged();
}

const SnapshotPtr& MessageDocument::upToDateSnapshot() {
    refresh();
    m_job.finish();
    return m_snapshot;
}

/// One edit can signal many changes; the content is read once, after all of them.
void MessageDocument::scheduleRefresh() {
    if (!std::exchange(m_refreshPending, true))
        QMetaObject::invokeMethod(this, &MessageDocument::refresh, Qt::QueuedConnection);
    Q_EMIT changed();
}

void MessageDocument::refresh() {
    if (!std::exchange(m_refreshPending, false))
        return;
    // Freeing the field trees of a long message takes milliseconds, and a thread woken only for that can
    // preempt the UI thread while it paints. So the next job frees the old snapshots.
    m_job.run(
        [work = makeSnapshotJob(), oldSnapshots = std::exchange(m_oldSnapshots, {})] { return work(); });
}

std::function<SnapshotPtr()> MessageDocument::makeSnapshotJob() const {
    if (isOverrideActive())
        return [pduOverride = m_override] {
            return pduOverride.manualPdus ? makeSnapshot(pduOverride.manualPdus, pduOverride.original)
                                          : pduOverride.original;
        };
    return
        [edited = message(), cache = m_cache]() mutable { return makeSnapshot(std::move(edited), *cache); };
}

}  // namespace ems::ui
