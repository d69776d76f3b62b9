#pragma once

#include "widgets/common/latest_job.h"
#include "widgets/common/presentation.h"

#include <QObject>

namespace ems::ui {

class MessageEditor;

/// The message being written: the editor's content with an envelope and options, under one undo history, and
/// its presentation, which follows each edit from another thread.
class Composition : public QObject {
    Q_OBJECT

public:
    /// Changes to the address that follow each other, key by key, are undone together.
    enum class Merge : bool { No, WithLastTyping };

    explicit Composition(MessageEditor& editor, QObject* parent = nullptr);

    Message message() const;
    const Envelope& envelope() const { return m_settings.envelope; }
    const Options& options() const { return m_settings.options; }

    /// Both start afresh, with nothing to undo. Received PDUs are shown as they came until the first edit.
    void load(const Message& message);
    void load(PresentationPtr received);

    /// Each is one step of undo.
    void changeSettings(Envelope envelope, Options options, Merge merge = Merge::No);
    void change(const Message& message);

    /// May lag behind the last edit.
    const PresentationPtr& presentation() const { return m_presentation; }
    /// Waits for that of the last edit, for whatever hands the PDUs on.
    const PresentationPtr& currentPresentation();

Q_SIGNALS:
    void settingsChanged();
    void presented();

private:
    struct Settings {
        Envelope envelope;
        Options options;
        bool operator==(const Settings&) const = default;
    };
    class SettingsChange;

    void reset(const Message& message);
    void refresh();
    void refreshSoon();

    MessageEditor& m_editor;
    Settings m_settings;
    PresentationPtr m_asReceived;
    PresentationPtr m_presentation = std::make_shared<const Presentation>();
    LatestJob<PresentationPtr> m_job;
    std::optional<int> m_typingStep;  ///< The undo step that typing an address made.
    bool m_stale = false;
};

}  // namespace ems::ui
