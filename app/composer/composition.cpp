#include "app/composer/composition.h"

#include "widgets/editor/message_editor.h"

namespace ems::ui {

/// Stands in the text's own undo stack, so that one history holds both.
class Composition::SettingsChange final : public QAbstractUndoItem {
public:
    SettingsChange(Composition& owner, Settings other) : m_owner(owner), m_other(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(m_owner.m_settings, m_other);
        m_owner.m_typingStep.reset();
        m_owner.refreshSoon();
        Q_EMIT m_owner.settingsChanged();
    }

private:
    Composition& m_owner;
    Settings m_other;
};

Composition::Composition(MessageEditor& editor, QObject* parent)
    : QObject(parent), m_editor(editor), m_job([this](PresentationPtr presentation) {
          std::swap(m_presentation, presentation);
          Q_EMIT presented();
          // Freeing the field trees of a long message takes milliseconds.
          workers()->start([old = std::move(presentation)] {});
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
    m_asReceived.reset();
    reset(message);
}

void Composition::load(PresentationPtr received) {
    m_asReceived = std::move(received);
    reset(m_asReceived->received->message);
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
        document.appendUndoItem(new SettingsChange(*this, std::move(before)));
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

const PresentationPtr& Composition::currentPresentation() {
    refresh();
    m_job.finish();
    return m_presentation;
}

/// One edit can signal many changes; the content is read once, after all of them.
void Composition::refreshSoon() {
    if (!std::exchange(m_stale, true))
        QMetaObject::invokeMethod(this, &Composition::refresh, Qt::QueuedConnection);
}

void Composition::refresh() {
    if (!std::exchange(m_stale, false))
        return;
    if (m_asReceived && !m_editor.document()->isUndoAvailable())
        m_job.run([shown = m_asReceived] { return shown; });
    else
        m_job.run([edited = message()]() mutable { return present(std::move(edited)); });
}

}  // namespace ems::ui
