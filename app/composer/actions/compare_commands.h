#pragma once

#include "app/composer/opening.h"
#include "widgets/tools/compare/compare_dialog.h"

class QMenu;

namespace ems::ui {

class OpenCommands;
class Workspace;

/// Picks two messages, and opens their comparison in a window of its own.
class CompareCommands : public QObject {
    Q_OBJECT

public:
    CompareCommands(Workspace& workspace, const OpenCommands& opening);

    void addTo(QMenu& menu);

private:
    /// Runs off the UI thread.
    using Fetch = std::function<Result<NamedMessage>()>;

    std::optional<NamedMessage> current();
    void keep();
    void compareWith(const Fetch& other);
    void compareWithOpened(const Opener& opener, const QString& name);
    void compareSelected();
    void show(const Fetch& first, const Fetch& second);

    Workspace& m_workspace;
    const OpenCommands& m_opening;
    std::optional<NamedMessage> m_kept;
};

}  // namespace ems::ui
