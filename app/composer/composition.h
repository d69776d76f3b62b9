#pragma once

#include "core/document/snapshot/presentation.h"
#include "core/platform/jobs/latest_job.h"
#include "core/sms/planner/plan_cache.h"

#include <QObject>

#include <functional>

namespace ems::ui {

class MessageEditor;

/// What an open object editor would make of a range of the content, were it accepted now.
struct PendingEdit {
    ContentRange range;
    Content content;
};

/// The message being written: the editor's content with an envelope and options, under one undo history, and
/// its presentation, which follows each edit from another thread.
///
/// Opened PDUs and hand-made ones stand in for the plan as long as theirs is the last step of that history.
/// Hand edits leave the editor's message as it was.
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
    void editByHand(Wire wire);
    void discardHandEdits();

    /// Whether hand edits are in force that are in no file.
    bool hasUnsavedHandEdits() const;
    void markSaved(std::shared_ptr<const Wire> wire) { m_savedWire = std::move(wire); }
    /// Whether a later edit of the message has put hand edits out of force.
    bool hasOverruledHandEdits() const { return m_given.byHand && !isGiven(); }

    /// The PDUs that stand in for the plan, if any: as they were opened, and as they were edited by hand.
    std::shared_ptr<const Wire> openedPdus() const { return isGiven() ? m_given.shown->wire : nullptr; }
    std::shared_ptr<const Wire> handMadePdus() const { return isGiven() ? m_given.byHand : nullptr; }

    /// `fetch` is called only when the edit is needed, since it may be large. Empty when the editor closes.
    void setPendingEdit(std::function<std::optional<PendingEdit>()> fetch);
    std::optional<PendingEdit> pendingEdit() const { return m_pendingEdit ? m_pendingEdit() : std::nullopt; }

    /// May lag behind the last edit.
    const PresentationPtr& presentation() const { return m_presentation; }
    /// Waits for that of the last edit, for whatever hands the PDUs on.
    const PresentationPtr& currentPresentation();

Q_SIGNALS:
    /// The message or the PDUs in force; told at once, and maybe several times for one edit.
    void changed();
    void pendingEditChanged();
    void settingsChanged();
    void presented();

private:
    struct Settings {
        Envelope envelope;
        Options options;
        bool operator==(const Settings&) const = default;
    };
    /// PDUs that are shown in place of a plan.
    struct GivenPdus {
        PresentationPtr shown;  ///< As they came, or as they were before the hand edits.
        std::shared_ptr<const Wire> byHand;
        int step = 0;  ///< Of the history.
    };
    template <typename State>
    class Change;

    bool isGiven() const;
    void give(std::shared_ptr<const Wire> byHand);
    void reset(const Message& message);
    void refresh();
    std::function<PresentationPtr()> presenting() const;
    void refreshSoon();

    MessageEditor& m_editor;
    Settings m_settings;
    GivenPdus m_given;
    std::shared_ptr<const Wire> m_savedWire;
    std::function<std::optional<PendingEdit>()> m_pendingEdit;
    PresentationPtr m_presentation = std::make_shared<const Presentation>();
    std::shared_ptr<PlanCache> m_cache =
        std::make_shared<PlanCache>();  ///< Only the one running job uses it.
    std::vector<PresentationPtr> m_outdated;
    LatestJob<PresentationPtr> m_job;
    std::optional<int> m_typingStep;  ///< The undo step that typing an address made.
    bool m_stale = false;
};

}  // namespace ems::ui
