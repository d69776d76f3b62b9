#include "app/composer/composition.h"

#include "widgets/panes/editor/message_editor.h"

namespace ems::ui {

/// Stands in the text's own undo stack, so that one history holds all.
template <typename State>
class Composition::Change final : public QAbstractUndoItem {
public:
    Change(Composition& owner, State& state, State other)
        : m_owner(owner), m_state(state), m_other(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(m_state, m_other);
        m_owner.m_typingStep.reset();
        m_owner.refreshSoon();
        Q_EMIT m_owner.settingsChanged();
    }

private:
    Composition& m_owner;
    State& m_state;
    State m_other;
};

Composition::Composition(MessageEditor& editor, QObject* parent)
    : QObject(parent), m_editor(editor), m_job([this](PresentationPtr presentation) {
          m_outdated.push_back(std::exchange(m_presentation, std::move(presentation)));
          Q_EMIT presented();
      }) {
    connect(editor.document(), &QTextDocument::contentsChanged, this, [this] {
        m_typingStep.reset();
        refreshSoon();
    });
    refreshSoon();
}

Message Composition::message() const {
    return {m_settings.envelope, m_settings.options, m_editor.content()};
}

void Composition::load(const Message& message) {
    m_given = {};
    reset(message);
}

void Composition::load(PresentationPtr received) {
    m_given = {.shown = std::move(received)};
    reset(m_given.shown->received->message);
    m_editor.select({});
}

void Composition::reset(const Message& message) {
    m_settings = {message.envelope, message.options};
    m_editor.load(message.content);
    refreshSoon();
    Q_EMIT settingsChanged();
}

void Composition::changeSettings(Envelope envelope, Options options, Merge merge) {
    Settings next{std::move(envelope), options};
    if (next == m_settings)
        return;
    QTextDocument& document = *m_editor.document();
    Settings before = std::exchange(m_settings, std::move(next));
    if (merge == Merge::No || m_typingStep != document.availableUndoSteps() || !document.isModified())
        document.appendUndoItem(new Change<Settings>(*this, m_settings, std::move(before)));
    document.setModified(true);
    m_typingStep = merge == Merge::No ? std::nullopt : std::optional(document.availableUndoSteps());
    refreshSoon();
    Q_EMIT settingsChanged();
}

void Composition::change(const Message& message) {
    QTextCursor step(m_editor.document());
    step.beginEditBlock();
    if (const Content content = m_editor.content(); content != message.content)
        m_editor.replace({0, lengthOf(content)}, message.content);
    changeSettings(message.envelope, message.options);
    step.endEditBlock();
}

void Composition::editByHand(Wire wire) {
    give(std::make_shared<const Wire>(std::move(wire)));
}

void Composition::discardHandEdits() {
    if (isGiven() && m_given.byHand)
        give(nullptr);
}

void Composition::give(std::shared_ptr<const Wire> byHand) {
    GivenPdus next{isGiven() ? m_given.shown : currentPresentation(), std::move(byHand)};
    QTextDocument& document = *m_editor.document();
    document.appendUndoItem(new Change<GivenPdus>(*this, m_given, std::exchange(m_given, std::move(next))));
    m_given.step = document.availableUndoSteps();
    m_typingStep.reset();
    refreshSoon();
}

bool Composition::isGiven() const {
    return m_given.shown && m_given.step == m_editor.document()->availableUndoSteps();
}

bool Composition::hasUnsavedHandEdits() const {
    return m_given.byHand && m_given.byHand != m_savedWire && isGiven();
}

void Composition::setPendingEdit(std::function<std::optional<PendingEdit>()> fetch) {
    m_pendingEdit = std::move(fetch);
    Q_EMIT pendingEditChanged();
}

const PresentationPtr& Composition::currentPresentation() {
    refresh();
    m_job.finish();
    return m_presentation;
}

/// One edit can signal many changes; the content is read once, after all of them.
void Composition::refreshSoon() {
    if (!std::exchange(m_stale, true))
        QMetaObject::invokeMethod(this, &Composition::refresh, Qt::QueuedConnection);
    Q_EMIT changed();
}

void Composition::refresh() {
    if (!std::exchange(m_stale, false))
        return;
    // Freeing the field trees of a long message takes milliseconds, and a thread woken for that alone can
    // push the UI thread aside just as it paints. So the next job takes them along.
    m_job.run([work = presenting(), outdated = std::exchange(m_outdated, {})] { return work(); });
}

std::function<PresentationPtr()> Composition::presenting() const {
    if (isGiven())
        return [given = m_given] { return given.byHand ? present(given.byHand, given.shown) : given.shown; };
    return [edited = message(), cache = m_cache]() mutable { return present(std::move(edited), *cache); };
}

}  // namespace ems::ui
